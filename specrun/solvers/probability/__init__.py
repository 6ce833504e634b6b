"""Discrete probability."""
