//! Driver for the Holtek HT16528 character VFD controller, on parallel, serial and I2C backpack buses.
#![no_std]
#![forbid(unsafe_code)]
