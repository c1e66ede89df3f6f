//! Orders the rows of a layered graph for few crossings (Sugiyama's second phase).
//!
//! Sweeps down and up sort each row by the mean position of its neighbours in the row before,
//! then swap adjacent items while that helps. The best order seen is kept.

const SWEEPS: usize = 16;

/// Items in rows, linked only between adjacent rows.
pub(super) struct Layers {
    pub rows: Vec<Vec<usize>>,
    pub above: Vec<Vec<usize>>,
    pub below: Vec<Vec<usize>>,
}

impl Layers {
    pub fn new(rows: usize) -> Self {
        Self {
            rows: vec![Vec::new(); rows],
            above: Vec::new(),
            below: Vec::new(),
        }
    }

    pub fn items(&self) -> usize {
        self.above.len()
    }

    pub fn add(&mut self, row: usize) -> usize {
        let item = self.items();
        self.rows[row].push(item);
        self.above.push(Vec::new());
        self.below.push(Vec::new());
        item
    }

    pub fn link(&mut self, upper: usize, lower: usize) {
        if !self.below[upper].contains(&lower) {
            self.below[upper].push(lower);
            self.above[lower].push(upper);
        }
    }

    /// Reorders the rows and returns the crossings that are left.
    pub fn reduce_crossings(&mut self) -> usize {
        let mut position = vec![0; self.items()];
        self.rows.iter().for_each(|row| number(row, &mut position));
        let mut best = (self.crossings(&position), self.rows.clone());
        for sweep in 0..SWEEPS {
            if best.0 == 0 {
                break;
            }
            let downwards = sweep % 2 == 0;
            for at in 0..self.rows.len() {
                let row = if downwards {
                    at
                } else {
                    self.rows.len() - 1 - at
                };
                let fixed = if downwards { &self.above } else { &self.below };
                // In 256ths of a position, so that the key is a whole number.
                self.rows[row].sort_by_cached_key(|&item| {
                    let sum: usize = fixed[item].iter().map(|&other| position[other]).sum();
                    (256 * sum)
                        .checked_div(fixed[item].len())
                        .unwrap_or(256 * position[item])
                });
                number(&self.rows[row], &mut position);
            }
            for _ in 0..4 {
                self.swap_neighbours(&mut position, sweep % 4 >= 2);
            }
            let crossings = self.crossings(&position);
            if crossings < best.0 {
                best = (crossings, self.rows.clone());
            }
        }
        self.rows = best.1;
        best.0
    }

    /// Swapping `on_ties` as well moves the order off a plateau.
    fn swap_neighbours(&mut self, position: &mut [usize], on_ties: bool) {
        for row in &mut self.rows {
            for at in 1..row.len() {
                let crossed = |left: usize, right: usize| -> usize {
                    let side = |links: &[Vec<usize>]| -> usize {
                        let passed = |&a: &usize| {
                            links[right]
                                .iter()
                                .filter(|&&b| position[b] < position[a])
                                .count()
                        };
                        links[left].iter().map(passed).sum()
                    };
                    side(&self.above) + side(&self.below)
                };
                let (left, right) = (row[at - 1], row[at]);
                let (now, swapped) = (crossed(left, right), crossed(right, left));
                if swapped < now || (on_ties && now > 0 && swapped == now) {
                    row.swap(at - 1, at);
                    position.swap(left, right);
                }
            }
        }
    }

    /// Two links cross if their lower ends are in the opposite order of their upper ends.
    fn crossings(&self, position: &[usize]) -> usize {
        let mut crossings = 0;
        for row in &self.rows {
            let mut ends: Vec<usize> = Vec::new();
            for &item in row {
                let lower = self.below[item].iter().map(|&other| position[other]);
                let passed = |end| ends.len() - ends.partition_point(|&other| other <= end);
                crossings += lower.clone().map(passed).sum::<usize>();
                lower.for_each(|end| ends.insert(ends.partition_point(|&other| other <= end), end));
            }
        }
        crossings
    }
}

fn number(row: &[usize], position: &mut [usize]) {
    row.iter()
        .enumerate()
        .for_each(|(at, &item)| position[item] = at);
}
