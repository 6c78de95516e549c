//! The key matrix.

use core::fmt;

use crate::chip::Facts;

const SOURCES: u8 = 16;
const INPUTS: u8 = 4;

/// A key: the crossing of a source pin S1 to S16 and an input pin K0 to K3. It prints as `S3/K1`.
///
/// These are the names in the HT16511's datasheet. Princeton and NEC count the inputs from 1, so their
/// K1 is input 0 here. Holtek's HT16512 counts the sources from 0, so its S0 is source 1 here.
///
/// ```
/// use ht16511::Key;
///
/// const EJECT: Key = Key::new(3, 1).unwrap();
/// assert_eq!(EJECT.to_string(), "S3/K1");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Key {
    source: u8,
    input: u8,
}

impl Key {
    /// The key between S`source` and K`input`, if any chip of the family has one there.
    pub const fn new(source: u8, input: u8) -> Option<Self> {
        if matches!(source, 1..=SOURCES) && input < INPUTS {
            Some(Self { source, input })
        } else {
            None
        }
    }

    /// The number of the source, from 1.
    pub const fn source(&self) -> u8 {
        self.source
    }

    /// The number of the input, from 0.
    pub const fn input(&self) -> u8 {
        self.input
    }

    pub(crate) const fn mask(self) -> u64 {
        1 << ((self.source - 1) * INPUTS + self.input)
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "S{}/K{}", self.source, self.input)
    }
}

/// The keys that are down in one scan. Three at once can show a fourth that is not.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Keys(pub(crate) u64);

impl Keys {
    /// Whether `key` is down.
    pub const fn contains(&self, key: Key) -> bool {
        self.0 & key.mask() != 0
    }

    /// Whether no key is down.
    pub const fn is_empty(&self) -> bool {
        self.0 == 0
    }

    /// The keys that are down, from S1/K0 up.
    pub fn iter(&self) -> impl Iterator<Item = Key> + use<> {
        let down = self.0;
        (0..SOURCES * INPUTS)
            .filter(move |bit| down >> bit & 1 != 0)
            .filter_map(|bit| Key::new(bit / INPUTS + 1, bit % INPUTS))
    }

    /// The chip packs the inputs of each source side by side, however many it has.
    pub(crate) fn from_scan(chip: &Facts, mut scan: u64) -> Self {
        let mut keys = 0;
        for source in 0..chip.key_sources {
            keys |= (scan % (1 << chip.key_inputs)) << (source * INPUTS);
            scan >>= chip.key_inputs;
        }
        Self(keys)
    }
}

impl FromIterator<Key> for Keys {
    fn from_iter<I: IntoIterator<Item = Key>>(keys: I) -> Self {
        Self(keys.into_iter().fold(0, |down, key| down | key.mask()))
    }
}

impl fmt::Debug for Keys {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        for key in self.iter() {
            list.entry(&format_args!("{key}"));
        }
        list.finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Keys {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "[");
        for key in self.iter() {
            defmt::write!(f, " S{=u8}/K{=u8}", key.source, key.input);
        }
        defmt::write!(f, " ]");
    }
}
