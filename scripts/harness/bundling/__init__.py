"""Turns sources into one file to submit. Imports only what all share."""
