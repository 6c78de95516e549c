//! The habits of real HALs, each modelled from its source in front of a simulated chip.

mod delays;
mod dma;
mod pins;
mod spi;
