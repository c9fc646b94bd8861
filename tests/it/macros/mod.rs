mod against_match;
mod both_paths;
mod conditions;
mod hygiene;
mod keys;
mod matching;
mod places;
mod syntax;
