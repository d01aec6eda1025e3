#pragma once

#include "core/io/import/form_rows.h"
#include "core/io/import/import_run.h"
#include "core/io/import/row_cells.h"

namespace rw {

/// Walks the rows of one sheet for its kind's `read`. A cell that cannot be read is reported with its
/// place and counts as empty, so that one pass finds every fault.
class TableReader : public RowCells {
public:
    TableReader(ImportRun& run, int item);

    /// Checks the columns, then reads the table.
    void read();

    ImportRun& run() { return run_; }
    Project& project() { return run_.project(); }
    const Sheet& sheet() const { return sheet_; }
    const SheetLayout& layout() const { return layout_; }
    /// Those that hold anything.
    std::vector<int> unreadColumns() const;

    /// Goes to the next row with data, and notes each row that it passes over, unless that is empty.
    bool nextRow();
    /// Goes back to a row that nextRow() has given.
    void goTo(int row) { row_ = row; }
    /// Makes nextRow() give no more.
    void stop() { row_ = static_cast<int>(sheet_.rows.size()); }
    bool has(Key key) const { return columnOf(key) != none; }
    /// The cell of this field in the present row; with no key, the row.
    ImportPlace place(Key key = {}) const { return {item_, row_, columnOf(key)}; }
    void error(Key key, const Message& cause) { run_.error(place(key), cause); }
    void note(Key key, const Message& remark) { run_.note(place(key), remark); }
    /// A note on the whole sheet, such as how much it held.
    void summarise(const Message& remark, const std::string& flag = {}) { run_.note({item_}, remark, flag); }
    void warn(const Message& doubt, const std::string& flag = {}) { run_.warn({item_}, doubt, flag); }
    /// Asks once for the field's column.
    const std::string& ask(Topic topic, Key key, const Message& question);
    /// As ask(), without holding the import up.
    std::string offer(Topic topic, Key key, const Message& question, const std::string& assumed);

    /// Trimmed, and with no complaint about the cell; of the present row, or of any.
    std::string peek(Key key) const { return peek(key, row_); }
    std::string peek(Key key, int row) const;
    /// Trimmed.
    std::string text(Key key) { return textAt(columnOf(key)); }
    /// As text(), and an error if the cell is empty.
    std::string requiredText(Key key);
    /// From every column of the field, without repeats.
    std::vector<std::string> list(Key key, const NameIndex& known = {});
    /// The position of the cell's word among `spellings`, each of them folded and parted by bars.
    std::optional<int> choice(Key key, const std::vector<std::string_view>& spellings);

    void cell(Key key, std::string& value) override;
    void cell(Key key, std::optional<double>& value) override;
    void cell(Key key, bool& value) override;
    void cell(Key key, std::vector<std::string>& value) override;
    void costs(double& perUse, double& perMinute) override;

    /// What turns the lengths in a cell's text, such as "+0.02/0", into mm. A column that names no unit has
    /// that of the sheet's other lengths.
    double lengthFactor(Key key);
    /// Hands a cell's text to `read`, unless it is empty. An InputError is reported with the cell's place.
    void readText(Key key, const std::function<void(const std::string&)>& read);

    /// Whether `count` entries are within `limit`. If not, that is an error and the reading stops.
    bool within(std::size_t count, std::size_t limit);

    /// Reads a table with one row for each entry, found or added by the field "id". Returns their positions.
    /// `more`, if given, gets each position while its row is the present one.
    template <class Entry>
    std::vector<int> entries(std::vector<Entry>& all, std::size_t limit, void (*cells)(RowCells&, Entry&),
                             const std::function<void(int)>& more = {}) {
        NameIndex known(all);
        const std::size_t before = all.size();
        std::unordered_map<std::string, int> rowOfId;
        std::vector<int> positions;
        const bool described = lacksIds();
        while (nextRow()) {
            const std::string id = uniqueId(rowOfId, described);
            const int found = run_.readsOwnWorkbook() ? known.exactly(id) : known.find(id);
            if (!id.empty() && (found != none || within(all.size() + 1, limit))) {
                Entry& entry = found == none ? all.emplace_back() : all[found];
                entry.id = found == none ? id : entry.id;
                cells(*this, entry);
                run_.gives(item_, entry.id);
                positions.push_back(static_cast<int>(&entry - all.data()));
                if (more) {
                    more(positions.back());
                }
            }
        }
        summariseCounts(all.size() - before, rowOfId.size());
        return positions;
    }
    void summariseCounts(std::size_t added, std::size_t total);

private:
    struct Measure {
        double value = 0;
        const Unit* unit = nullptr;
    };

    int columnOf(Key key) const;
    bool checkColumns();
    bool holdsData();
    bool repeatsHeadings() const;
    void giveAccount();
    Message readingOf(int column) const;
    void sayWhatIsHidden();
    /// An error, or in an incidental column a warning.
    void refuse(int column, const Message& cause);
    bool isUsable(int column);
    /// Trimmed; for a ditto mark, the text above.
    std::string_view meantAt(int row, int column) const;
    std::string textAt(int column);
    bool lacksIds() const;
    std::string describedId(const std::unordered_map<std::string, int>& rowOfId);
    std::string uniqueId(std::unordered_map<std::string, int>& rowOfId, bool described);

    std::optional<Measure> measure(int column);
    std::optional<double> clockSeconds(int column);
    const Unit* columnUnit(int column);
    const Unit* answeredUnit(int column);
    bool isDecimalMark(char mark, int column);

    ImportRun& run_;
    int item_;
    const Sheet& sheet_;
    const SheetLayout& layout_;
    /// The columns that are read.
    std::vector<int> mapped_;
    int headedWidth_ = 0;
    int row_;
    /// The decimal marks that some figure of the sheet proves, once they were needed.
    std::optional<std::string> provenMarks_;
    std::set<int> remarkedColumns_;
    std::map<int, int> unitColumns_;
    /// By column, where the heading says that a time is for several parts.
    std::map<int, double> partsPerTime_;
    /// By column, the symbols of the units that its figures were read in.
    std::map<int, std::set<std::string>> usedUnits_;
    /// How often each id that was made for a row has come again.
    std::unordered_map<std::string, int> describedIds_;
    FormRows formRows_;
};

/// "2–4, 9" for rows that are counted from 0 and in order.
std::string rowNumbers(const std::vector<int>& rows);

} // namespace rw
