mod both_paths;
mod conditions;
mod hygiene;
mod keys;
mod matching;
