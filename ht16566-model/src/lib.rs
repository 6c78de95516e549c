//! A model of the Holtek HT16566 24-hour VFD clock chip, and a GPIO controller for it.
#![no_std]
#![forbid(unsafe_code)]
