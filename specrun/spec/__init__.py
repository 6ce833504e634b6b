"""From bytes to a Spec: text, YAML with positions, the schema, decoded values."""
