//! Keeping stand-ins out of the numbers beside them, so that `1½` does not show as `11/2`.

use super::simpler;

/// How two characters are kept apart.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Remedy {
    /// This goes between them.
    Insert(char),
    /// The first shows as this, and not as its usual stand-in.
    ReplacePrevious(char),
    /// The second does.
    ReplaceNext(char),
}

/// What a character would look like beside a number.
#[derive(Clone, Copy)]
enum Role {
    Digit,
    /// A fraction that is spelled out.
    Fraction,
    /// A raised digit or sign that shows at full size.
    Exponent,
    /// Something else whose stand-in is a digit or a point, with a stand-in that is neither.
    Impostor(char),
    /// A letter or a caret. After those an exponent reads well as it is: `m2`.
    Base,
    Other,
}

/// What keeps two characters from reading as another number, on a display that `lacks` some.
pub(crate) fn keep_apart(
    previous: Option<char>,
    next: char,
    lacks: &dyn Fn(char) -> bool,
) -> Option<Remedy> {
    use Role::{Base, Digit, Exponent, Fraction, Impostor, Other};
    // Most text has no numeral on either side, and is spared the searches.
    if !previous.is_some_and(is_numeral) && !is_numeral(next) {
        return None;
    }
    let previous = previous.map_or(Other, |previous| role(previous, lacks));
    Some(match (previous, role(next, lacks)) {
        (Digit | Fraction | Exponent, Fraction) | (Fraction | Exponent, Digit) => {
            Remedy::Insert(' ')
        }
        (Base | Exponent, Exponent) => return None,
        (Impostor(stand_in), Digit | Fraction | Exponent) => Remedy::ReplacePrevious(stand_in),
        (_, Exponent) => Remedy::Insert('^'),
        (Digit | Fraction | Exponent, Impostor(stand_in)) => Remedy::ReplaceNext(stand_in),
        _ => return None,
    })
}

pub(crate) fn is_digit(character: char) -> bool {
    matches!(character, '0'..='9' | '０'..='９')
}

fn is_fraction(character: char) -> bool {
    matches!(character, '¼'..='¾' | '⅓' | '⅔' | '⅛'..='⅞')
}

fn is_exponent(character: char) -> bool {
    matches!(character, '²' | '³' | '¹' | '⁰' | '⁴'..='⁻')
}

fn is_numeral(character: char) -> bool {
    is_digit(character) || is_fraction(character) || is_exponent(character)
}

fn role(mut character: char, lacks: &dyn Fn(char) -> bool) -> Role {
    if is_digit(character) {
        return Role::Digit;
    }
    if character.is_ascii_alphabetic() || character == '^' {
        return Role::Base;
    }
    while lacks(character) {
        character = match character {
            _ if is_fraction(character) => return Role::Fraction,
            _ if is_exponent(character) => return Role::Exponent,
            'Б' => return Role::Impostor('b'),
            'З' => return Role::Impostor('Z'),
            'Ч' => return Role::Impostor('h'),
            '·' | '\u{387}' | '•' => return Role::Impostor('*'),
            'ƻ'..='ƽ' => return Role::Impostor(char::REPLACEMENT_CHARACTER),
            _ => match simpler(character) {
                Some(stand_in) => stand_in,
                None => break,
            },
        };
    }
    Role::Other
}
