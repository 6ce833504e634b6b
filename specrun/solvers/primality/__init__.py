"""Tests and proofs of primality (Miller; Williams)."""
