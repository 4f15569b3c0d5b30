"""What the commands do: template, show, bom, recalc and card."""
