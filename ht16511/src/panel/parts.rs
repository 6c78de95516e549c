//! Outputs, and the icons and meters that are made of them.

use core::fmt;

/// One segment on one grid: one bit of the display RAM. It prints as `G2 S9`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Output {
    grid: u8,
    segment: u8,
}

impl Output {
    /// Both count from 1, so bit 0 of a grid is segment 1.
    ///
    /// That is how most datasheets number the pins. Holtek's for the HT16512 counts from 0: its G0
    /// and S0 are grid 1 and segment 1 here.
    pub const fn new(grid: u8, segment: u8) -> Self {
        Self { grid, segment }
    }

    /// The number of the grid, from 1.
    pub const fn grid(&self) -> u8 {
        self.grid
    }

    /// The number of the segment, from 1.
    pub const fn segment(&self) -> u8 {
        self.segment
    }

    /// `==` for a `const fn`.
    pub(super) const fn is(self, other: Self) -> bool {
        self.grid == other.grid && self.segment == other.segment
    }

    pub(crate) const fn is_within(&self, grids: u8, segments: u8) -> bool {
        self.grid >= 1 && self.grid <= grids && self.segment >= 1 && self.segment <= segments
    }
}

impl fmt::Display for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "G{} S{}", self.grid, self.segment)
    }
}

/// A named sign, lit by one output or by several together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Icon {
    name: &'static str,
    outputs: &'static [Output],
}

impl Icon {
    /// Names an icon.
    pub const fn new(name: &'static str, outputs: &'static [Output]) -> Self {
        Self { name, outputs }
    }

    /// Its name.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The outputs that light it.
    pub const fn outputs(&self) -> &'static [Output] {
        self.outputs
    }
}

/// A named row of outputs: a level meter that lights from one end, or the sectors of a disc.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Meter {
    name: &'static str,
    steps: &'static [Output],
    is_disc: bool,
}

impl Meter {
    /// Names a level meter. Its lowest step comes first.
    pub const fn new(name: &'static str, steps: &'static [Output]) -> Self {
        Self {
            name,
            steps,
            is_disc: false,
        }
    }

    /// Names a disc, which is a meter whose steps form a ring. They go clockwise from the top.
    pub const fn disc(name: &'static str, sectors: &'static [Output]) -> Self {
        Self {
            is_disc: true,
            ..Self::new(name, sectors)
        }
    }

    /// Its name.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// Its steps, lowest first.
    pub const fn outputs(&self) -> &'static [Output] {
        self.steps
    }

    /// Whether its steps form a ring.
    pub const fn is_disc(&self) -> bool {
        self.is_disc
    }
}
