//! What the public functions share: the checks of the input, the drivers of the search, and the answer.

pub mod answer;
pub mod batch;
pub mod budgets;
pub mod few_items;
pub mod goods;
pub mod input;
pub mod last_step;
mod leftover;
pub mod promises;
