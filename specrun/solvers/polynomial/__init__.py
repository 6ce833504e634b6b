"""Polynomials in one variable, and Gröbner bases (Rybin §1.4-1.5)."""
