//! Holtek VFD controllers simulated at their pins.

#[allow(dead_code, unused_imports)] // Until the chip models call the constructors.
mod glass;

pub use glass::Glass;
