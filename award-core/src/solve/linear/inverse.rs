//! The inverse of a simplex basis, held whole. The models are small, and their columns and pivots mostly sparse.

pub const NEGLIGIBLE: f64 = 1e-11;

/// Positions and their values.
pub type Sparse = Vec<(u32, f64)>;

#[derive(Default)]
pub struct Inverse {
    size: usize,
    /// Column by column.
    cells: Vec<f64>,
    /// The squared length of each row, for steepest-edge pricing.
    pub weights: Vec<f64>,
}

impl Inverse {
    pub fn reset(&mut self, size: usize) {
        self.size = size;
        self.cells.clear();
        self.cells.resize(size * size, 0.0);
        self.cells.iter_mut().step_by(size + 1).for_each(|cell| *cell = 1.0);
        self.weights = vec![1.0; size];
    }

    pub fn row(&self, row: usize) -> Sparse {
        nonzero(self.cells[row..].iter().step_by(self.size))
    }

    pub fn times(&self, vector: &Sparse) -> Sparse {
        let mut product = vec![0.0; self.size];
        for &(position, factor) in vector {
            let column = &self.cells[position as usize * self.size..][..self.size];
            product.iter_mut().zip(column).for_each(|(sum, cell)| *sum += factor * cell);
        }
        nonzero(product.iter())
    }

    /// Replaces the basic column of `row`, whose own entries are `entries`, by one whose product is `entering`.
    pub fn exchange(&mut self, row: usize, entries: &Sparse, entering: &Sparse, pivot: f64) {
        // Passing over a column in order is several times as quick as leaping about in it, zeros and all.
        let dense = (entering.len() > self.size / 4).then(|| spread(entering, self.size));
        let mut weight = 0.0;
        for &(position, entry) in entries {
            let column = &mut self.cells[position as usize * self.size..][..self.size];
            let scaled = entry / pivot;
            let update = |cell: &mut f64, weight: &mut f64, factor: f64| {
                let new = *cell - factor * scaled;
                *weight += new * new - *cell * *cell;
                *cell = new;
            };
            if let Some(factors) = &dense {
                for ((cell, weight), &factor) in column.iter_mut().zip(&mut self.weights).zip(factors) {
                    update(cell, weight, factor);
                }
            } else {
                for &(other, factor) in entering {
                    update(&mut column[other as usize], &mut self.weights[other as usize], factor);
                }
            }
            column[row] = scaled;
            weight += scaled * scaled;
        }
        self.weights[row] = weight;
    }
}

pub fn nonzero<'a>(values: impl Iterator<Item = &'a f64>) -> Sparse {
    let mut sparse = Sparse::new();
    for (position, &value) in values.enumerate() {
        if value.abs() > NEGLIGIBLE {
            sparse.push((position as u32, value));
        }
    }
    sparse
}

fn spread(sparse: &Sparse, size: usize) -> Vec<f64> {
    let mut values = vec![0.0; size];
    sparse.iter().for_each(|&(position, value)| values[position as usize] = value);
    values
}
