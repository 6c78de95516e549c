//! Descriptions of real panels.
//!
//! Each is worked out from the code and the pictures of the one GitHub project that it credits, and
//! **none has been tried on a real panel** with this crate. What is read from a picture is
//! model-labelled. The names in the second column are for `vfd-sim --panel`.
//!
//! | Panel | Name | Chip | Characters and marks | Compared with a picture |
//! |---|---|---|---|---|
//! | [`KENWOOD_DVF3070`] | `kenwood-dvf3070` | µPD16311 | `88.888.8:88:88` | a drawing |
//! | [`SAMSUNG_SVR17`] | `samsung-svr17` | µPD16311 | `8:88:88` | a photograph |
//! | [`PT6311_DVD_PLAYER`] | `pt6311-dvd-player` | PT6311 | `888888888` | no |
//! | [`PT6312_DVD_PLAYER`] | `pt6312-dvd-player` | PT6312 | `888:88:88` | a sketch and a photograph |
//! | [`AIRIS_DVD_PLAYER`] | `airis-dvd-player` | PT6312 | `88888:88:88` | a photograph |
//! | [`BLUESKY_DVD_PLAYER`] | `bluesky-dvd-player` | PT6312 | `88888:88:88` | no |
//! | [`PHILIPS_DVP630`] | `philips-dvp630` | PT6312 | `888:88:88` | no |
//! | [`FUTABA_FV865ND`] | `futaba-fv865nd` | HT16515 | `88:88:88:88` | a picture |
//! | [`FUTABA_7BT317NK`] | `futaba-7bt317nk` | PT6315 | `88:88:.88` | a drawing |
//!
//! A `:` or `.` takes no cell only where the panel has that mark. So on the Samsung, start the time
//! `12:34` in column 1, or after a space.

mod on_ht16511;
mod on_ht16512;
mod on_ht16515;

pub use on_ht16511::{KENWOOD_DVF3070, PT6311_DVD_PLAYER, SAMSUNG_SVR17};
pub use on_ht16512::{AIRIS_DVD_PLAYER, BLUESKY_DVD_PLAYER, PHILIPS_DVP630, PT6312_DVD_PLAYER};
pub use on_ht16515::{FUTABA_7BT317NK, FUTABA_FV865ND};
