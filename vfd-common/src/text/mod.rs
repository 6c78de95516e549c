//! From a string to the codes of a display's cells.

pub(crate) mod charset;
pub(crate) mod cursor;
pub(crate) mod marks;
pub(crate) mod reader;
pub(crate) mod unicode;

pub use charset::Charset;

pub(crate) mod internal {
    pub use super::charset::table::{Line, Table};
    pub use super::cursor::{Cursor, Flow, Stand};
    pub use super::marks::{Change, Gap};
    pub use super::reader::Text;
    pub use crate::__table as table;
    pub use crate::font::combine::Selection;
}
