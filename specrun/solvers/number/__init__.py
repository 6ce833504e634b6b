"""Integers, continued fractions and congruences (Rybin §1.1-1.3)."""
