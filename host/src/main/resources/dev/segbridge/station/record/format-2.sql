-- Turns format 1 into format 2. A line that ends in a database's name is only for that database.
ALTER TABLE units ADD COLUMN product TEXT NOT NULL DEFAULT '';
ALTER TABLE units ADD COLUMN lot TEXT NOT NULL DEFAULT '';
-- 'good' or 'bad' for a known sample, which does not count towards the yield.
ALTER TABLE units ADD COLUMN sample TEXT NOT NULL DEFAULT '';
-- The time at which the operator's shift began.
ALTER TABLE units ADD COLUMN shift TEXT NOT NULL DEFAULT '';
