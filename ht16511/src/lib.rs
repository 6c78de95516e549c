//! Driver for the Holtek HT16511, HT16512 and HT16515 (PT6311, PT6312, PT6315) segment VFD controllers.
#![no_std]
#![forbid(unsafe_code)]
