//! Each meter counts one thing, over any number of windows, in constant memory.

mod frames;
mod selects;
mod strobes;
mod ties;

pub(crate) use frames::Frames;
pub(crate) use selects::Selects;
pub(crate) use strobes::Strobes;
pub(crate) use ties::Ties;
