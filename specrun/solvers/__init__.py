"""One file for each problem type, in a folder for each family."""
