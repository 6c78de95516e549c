//! The strokes of the built-in characters.

use super::code;
use crate::Segments;
use crate::segments::Packed;

pub(crate) const SEVEN: Shapes = Shapes::BLANK
    .with_all(SEVEN_FORMS)
    .with_all(SEVEN_SMALL_FORMS);
pub(crate) const FOURTEEN: Shapes = Shapes::BLANK.with_all(FOURTEEN_FORMS);
pub(crate) const SIXTEEN: Shapes = FOURTEEN.with_all(SIXTEEN_FORMS);

/// The strokes for each code from 20H to 7FH.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Shapes([Packed; 96]);

impl Shapes {
    const BLANK: Self = Self([Segments::empty().pack(); 96]);

    /// Any other code is blank.
    pub(crate) const fn get(&self, code: u8) -> Segments {
        match code {
            b' '..0x80 => Segments::unpack(self.0[(code - b' ') as usize]),
            _ => Segments::empty(),
        }
    }

    pub(super) const fn set(&mut self, code: u8, shape: Segments) {
        if let b' '..0x80 = code {
            self.0[(code - b' ') as usize] = shape.with_centre().pack();
        }
    }

    /// A capital sets its small letter too.
    const fn with_all(mut self, mut forms: &[(char, u32)]) -> Self {
        while let [(character, bits), rest @ ..] = forms {
            if let Some(code) = code(*character) {
                self.set(code, Segments::from_bits_retain(*bits));
                self.set(code.to_ascii_lowercase(), Segments::from_bits_retain(*bits));
            }
            forms = rest;
        }
        self
    }
}

macro_rules! shapes {
    ($($character:literal => $($stroke:ident)+),+ $(,)?) => {
        &[$(($character, $(Segments::$stroke.bits())|+)),+]
    };
}

const SEVEN_FORMS: &[(char, u32)] = shapes! {
    '0' => A B C D E F, '1' => B C, '2' => A B D E G, '3' => A B C D G, '4' => B C F G,
    '5' => A C D F G, '6' => A C D E F G, '7' => A B C, '8' => A B C D E F G, '9' => A B C D F G,

    'A' => A B C E F G, 'B' => C D E F G, 'C' => A D E F, 'D' => B C D E G, 'E' => A D E F G,
    'F' => A E F G, 'G' => A C D E F, 'H' => B C E F G, 'I' => E F, 'J' => B C D E,
    'K' => A C E F G, 'L' => D E F, 'M' => A B C E F, 'N' => C E G, 'O' => A B C D E F,
    'P' => A B E F G, 'Q' => A B C F G, 'R' => E G, 'S' => A C D F G, 'T' => D E F G,
    'U' => B C D E F, 'V' => C D E, 'W' => B D F, 'X' => B C E F, 'Y' => B C D F G,
    'Z' => A B D E G,

    '!' => B D, '"' => B F, '#' => A B C D E F G, '$' => A C D F G, '%' => C F G,
    '&' => A B C D E G, '\'' => B, '(' => A D E F, ')' => A B C D, '*' => A B F G, '+' => B C G,
    ',' => C D, '-' => G, '.' => D, '/' => B E G, ':' => A D, ';' => A C D, '<' => A F G,
    '=' => D G, '>' => A B G, '?' => A B E G, '@' => A B C D E G, '[' => A D E F, '\\' => C F G,
    ']' => A B C D, '^' => A B F, '_' => D, '`' => F, '{' => B C G, '|' => E F, '}' => E F G,
    '~' => A, '°' => A B F G,
};

const SEVEN_SMALL_FORMS: &[(char, u32)] = shapes! {
    'c' => D E G, 'h' => C E F G, 'i' => C, 'o' => C D E G, 'u' => C D E,
};

const FOURTEEN_FORMS: &[(char, u32)] = shapes! {
    '0' => A B C D E F UR LL, '1' => B C, '2' => A B D E G, '3' => A B C D G2 CENTRE,
    '4' => B C F G, '5' => A C D F G, '6' => A C D E F G, '7' => A B C, '8' => A B C D E F G,
    '9' => A B C D F G,

    'A' => A B C E F G, 'B' => A B C D G2 UV LV, 'C' => A D E F, 'D' => A B C D UV LV,
    'E' => A D E F G1 CENTRE, 'F' => A E F G1 CENTRE, 'G' => A C D E F G2, 'H' => B C E F G,
    'I' => A D UV LV,
    'J' => B C D E, 'K' => E F G1 UR LR, 'L' => D E F, 'M' => B C E F UL UR, 'N' => B C E F UL LR,
    'O' => A B C D E F, 'P' => A B E F G, 'Q' => A B C D E F LR, 'R' => A B E F G LR,
    'S' => A C D G2 UL, 'T' => A UV LV, 'U' => B C D E F, 'V' => E F UR LL, 'W' => B C E F LL LR,
    'X' => UL UR LL LR, 'Y' => UL UR LV, 'Z' => A D UR LL,

    '!' => B D, '"' => F UV, '#' => B C D G UV LV, '$' => A C D F G UV LV, '%' => C F UR LL,
    '&' => A D E G1 UL UR LR, '\'' => UV, '(' => UR LR, ')' => UL LL, '*' => G UL UV UR LL LV LR,
    '+' => G UV LV, ',' => LL, '-' => G, '.' => LV, '/' => UR LL, ':' => UV LV, ';' => UV LL,
    '<' => D UR LL, '=' => D G, '>' => D UL LR, '?' => A B G2 LV, '@' => A B D E F G2 UV,
    '[' => A D UR LR, '\\' => UL LR, ']' => A B C D, '^' => LL LR, '_' => D, '`' => UL,
    '{' => G1 UR LR, '|' => E F, '}' => G2 UL LL, '~' => A, '°' => A B F G,
};

/// Where the split top and bottom bars allow a better shape.
const SIXTEEN_FORMS: &[(char, u32)] = shapes! {
    'J' => A D1 E UV LV, '%' => A1 C D2 F G UV UR LL LV, '.' => D1, '[' => A2 D2 UV LV,
    ']' => A1 D1 UV LV, '{' => A2 D2 G1 UV LV, '}' => A1 D1 G2 UV LV, '°' => A1 F G1 UV,
};

/// For a character that cannot show its usual shape. The first that it can show is taken.
pub(super) const SECOND_FORMS: &[(char, u32)] = shapes! {
    'M' => A B C E F UV LV, 'M' => A B C E F UV, 'W' => B C D E F UV LV, 'W' => B C D E F LV,
    'Y' => B F G LV, '.' => LR,
};
