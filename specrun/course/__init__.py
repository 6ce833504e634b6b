"""Assignments, submissions, marks, personal variants and gradebooks."""
