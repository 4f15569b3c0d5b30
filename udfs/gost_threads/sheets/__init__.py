"""Reading and writing users' files. Knows nothing of threads. Rows and columns count from 1."""
