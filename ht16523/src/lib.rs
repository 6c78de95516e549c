//! Driver for the Holtek HT16523 dot-matrix VFD controller.
#![no_std]
#![forbid(unsafe_code)]
