//! Holtek VFD controllers simulated at their pins.
