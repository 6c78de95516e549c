const REPEAT_AFTER_MS: u64 = 500;
const REPEAT_EVERY_MS: u64 = 120;
/// Contacts bounce for less than this.
const SETTLED_MS: u64 = 30;

/// A push button, which repeats while it is held.
#[derive(Default)]
pub struct Button {
    held: Option<Held>,
}

struct Held {
    last_down_ms: u64,
    next_repeat_ms: u64,
}

impl Button {
    /// Whether the button has just gone down.
    pub fn is_pressed(&mut self, is_down: bool, now_ms: u64) -> bool {
        match &mut self.held {
            Some(held) if is_down => held.last_down_ms = now_ms,
            Some(held) if now_ms - held.last_down_ms >= SETTLED_MS => self.held = None,
            None if is_down => {
                self.held = Some(Held {
                    last_down_ms: now_ms,
                    next_repeat_ms: now_ms + REPEAT_AFTER_MS,
                });
                return true;
            }
            _ => {}
        }
        false
    }

    /// Whether the button has just gone down, or has been held until its next repeat.
    pub fn is_pressed_or_repeats(&mut self, is_down: bool, now_ms: u64) -> bool {
        match &mut self.held {
            Some(held) if is_down && now_ms >= held.next_repeat_ms => {
                held.last_down_ms = now_ms;
                held.next_repeat_ms = now_ms + REPEAT_EVERY_MS;
                true
            }
            _ => self.is_pressed(is_down, now_ms),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Button;

    #[test]
    fn a_bounce_is_no_second_press() {
        let mut button = Button::default();
        let is_down = |ms| matches!(ms, 0..3 | 8..900 | 905..907 | 1_000..);
        let presses = (0..1_100).filter(|&ms| button.is_pressed(is_down(ms), ms));
        assert_eq!(presses.collect::<Vec<_>>(), [0, 1_000]);
    }

    #[test]
    fn a_held_button_repeats() {
        let mut button = Button::default();
        let presses = (0..1_000).filter(|&ms| button.is_pressed_or_repeats(ms < 800, ms));
        assert_eq!(presses.collect::<Vec<_>>(), [0, 500, 620, 740]);
    }
}
