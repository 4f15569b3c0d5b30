"""The three standards. Standard library only; sizes are whole micrometres throughout."""
