"""Times the solver beside its rivals. Imports any of the others, and none imports it."""
