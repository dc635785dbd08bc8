"""Explains a failure, from the program's own words and from extra runs. Changes no verdict."""
