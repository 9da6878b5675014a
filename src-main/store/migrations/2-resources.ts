/** The names of a dataset's resources, as JSON. It is null where the data names none. */
export default 'ALTER TABLE datasets ADD COLUMN resources TEXT';
