"""One file for each kind of value: how it is read, written, shown and compared."""
