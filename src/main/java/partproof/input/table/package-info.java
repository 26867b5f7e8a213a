/**
 * The one reader of the headers of users' tables.
 *
 * <p>A {@link partproof.input.table.TableFormat} declares its {@link partproof.input.table.Field}s:
 * their names, the units that a heading may carry, and which are required. {@link
 * partproof.input.table.HeadedTable#read} finds the header under any titles and gives the rows
 * below it. A reader that finds its own rows, such as one of a stream, calls {@link
 * partproof.input.table.Header#of} on a row and then {@link partproof.input.table.Header#settle}.
 *
 * <p>No column is dropped in silence. Each is read, ignored at a person's word, or named as unread.
 * Two columns that mean the same, a unit that is not understood, and an unread column that could
 * change a figure each throw an {@link partproof.input.table.UnclearColumnsException}.
 *
 * <p>A person settles those with a {@link partproof.input.table.ColumnMap}: {@code --map
 * 'HEADING=COLUMN'} ({@code cli.MapOption}), or the field {@code map} ({@code Form.columnMap}). It
 * renames the column, so COLUMN is any heading that the format knows, with a unit if need be.
 * {@link partproof.input.table.Columns} is the outcome, for JSON, the terminal and {@code
 * form/columns.jte}.
 */
@NullMarked
package partproof.input.table;

import org.jspecify.annotations.NullMarked;
