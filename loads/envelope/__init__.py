"""The envelopes of a deck: dead load and the worst traffic, wherever they are worst.

`search.compute` is the way in. It makes rough maps (`screen`), follows their peaks with exact surfaces
(`closing_in`), works each place out in full (`section`), and picks those that govern (`governing`).
`quantities` and `gauges` say what is measured at a place. `exact_values` computes it, and `exact_jobs` shares
that work between processes.
"""
