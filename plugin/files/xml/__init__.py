"""XML, as in ISO 6709:2008 Annexes F and G."""
