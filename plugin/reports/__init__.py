"""The HTML pages: conformance, descriptions of CRSs and operations, and the register."""
