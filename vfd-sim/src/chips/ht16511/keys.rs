//! The key matrix and its scan.

/// One grid's share of a frame.
const SLOT_NS: u64 = 500_000;

#[derive(Clone, Debug, Default)]
pub(super) struct Keys {
    /// One bit for each key that is held down, placed as in the key data.
    held: u64,
    bounces: Vec<Bounce>,
    /// What the last finished scan found.
    pub(super) latched: u64,
    scan: Option<Scan>,
}

#[derive(Clone, Copy, Debug)]
struct Bounce {
    key: u64,
    until: u64,
    scans_so_far: u64,
}

#[derive(Clone, Copy, Debug)]
struct Scan {
    period: u64,
    ends_at: u64,
}

impl Keys {
    pub(super) fn set(&mut self, bit: u8, held: bool, bounces_until: u64) {
        let key = 1 << bit;
        self.held = if held {
            self.held | key
        } else {
            self.held & !key
        };
        self.bounces.retain(|bounce| bounce.key != key);
        self.bounces.push(Bounce {
            key,
            until: bounces_until,
            scans_so_far: 0,
        });
    }

    pub(super) fn is_scanning(&self) -> bool {
        self.scan.is_some()
    }

    /// A scan takes two frames, each with a slot for every grid and one for the keys.
    pub(super) fn start_scanning(&mut self, grids: u8, now: u64) {
        let period = 2 * SLOT_NS * (u64::from(grids) + 1);
        self.scan.get_or_insert(Scan {
            period,
            ends_at: now.saturating_add(period),
        });
    }

    pub(super) fn stop_scanning(&mut self) {
        self.scan = None;
    }

    /// Finishes the scans that have ended by `now`. Only the last of them leaves a result.
    pub(super) fn catch_up(&mut self, now: u64) {
        let Some(scan) = self.scan.as_mut().filter(|scan| scan.ends_at <= now) else {
            return;
        };
        let scans = (now - scan.ends_at) / scan.period + 1;
        let last_end = scan.ends_at + (scans - 1) * scan.period;
        scan.ends_at = last_end.saturating_add(scan.period);
        self.latched = self.held;
        self.bounces.retain(|bounce| last_end < bounce.until);
        // The worst that bounce can do: every second scan finds the old state.
        for bounce in &mut self.bounces {
            bounce.scans_so_far += scans;
            if bounce.scans_so_far % 2 == 0 {
                self.latched ^= bounce.key;
            }
        }
    }
}
