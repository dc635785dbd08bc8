"""Cases, their answers, the generated tests and grades. Imports only what all share."""
