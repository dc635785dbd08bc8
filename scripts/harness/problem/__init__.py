"""Cases, answers, generated tests and grades. May import only shared modules."""
