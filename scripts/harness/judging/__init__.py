"""Finds and keeps pairs, compiles, runs and compares. Imports `problem` and what all share."""
