"""Filling a bill of materials with limits, bars, holes and drills."""
