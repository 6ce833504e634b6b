"""Constraints: linear systems over the natural numbers, finite-domain search."""
