#pragma once

#include "core/io/import/import.h"
#include "core/io/import/text/name_index.h"
#include "core/io/import/text/words.h"

#include <set>
#include <unordered_set>

namespace rw {

/// An operation as a sheet of operations lists it.
struct ListedOperation {
    std::string id;
    /// Its cells, which may order it.
    std::string writtenId;
    std::string sequence;
    ImportPlace place;
    bool isNew = false;
};

/// What the readers of one import share.
class ImportRun {
public:
    ImportRun(Project base, const ImportItems& items, const Answers& answers);

    Project& project() { return result_.project; }
    const ImportItem& item(int index) const { return items_[index]; }
    /// Whether a workbook of ours is being read. It may hold an unfinished part, and the order of its
    /// rows is no route.
    bool readsOwnWorkbook() const { return readsOwnWorkbook_; }

    void error(const ImportPlace& place, const Message& cause);
    /// The line that opens the account of an item.
    void describe(int item, const Message& text);
    void note(const ImportPlace& place, const Message& text, const std::string& flag = {});
    void warn(const ImportPlace& place, const Message& text, const std::string& flag = {});
    /// The planner's own answer, without asking; or empty.
    const std::string& answerTo(const Question::Key& key) const { return answers_.to(key); }
    /// The key of the choice, or empty while there is none.
    const std::string& ask(const Question::Key& key, const ImportPlace& place, const Message& text);
    const std::string& ask(Question question);
    /// Asks without holding the import up: the planner's answer, or else the assumed one.
    std::string offer(Question question, const std::string& assumed);
    bool isReady() const { return result_.ready(); }
    bool failed() const { return !result_.errors.empty(); }
    /// Past this, further errors would only be noise.
    bool hasTooManyErrors() const;

    using EdgeEnds = std::pair<std::string, std::string>;
    /// Adds an edge that a sheet gives, unless it is there.
    void addEdge(const Edge& edge, const ImportPlace& place);
    /// The same for one that only follows from the order of rows.
    void addImpliedEdge(const Edge& edge, const ImportPlace& place);
    const std::set<EdgeEnds>& givenEdges() const { return givenEdges_; }
    /// Spares the edges that this run has given or implied. Returns how many are gone.
    std::size_t removeEdges(const std::function<bool(const Edge&)>& unwanted);
    void refuseNewCycle();

    /// Work for when every sheet of operations is read, so that a sheet may name one that comes later.
    void defer(std::function<void()> work) { deferred_.push_back(std::move(work)); }
    void runDeferred();

    /// Unless another sheet has listed it.
    void list(ListedOperation operation);
    bool hasListed(const std::string& id) const { return listedIds_.contains(id); }
    /// In the order of their rows.
    const std::vector<ListedOperation>& listed() const { return listed_; }
    /// Notes, for the preview, that an item gives the entry with this id.
    void gives(int item, const std::string& id);
    /// Whether a sheet says which part its rows belong to.
    bool partIsNamed = false;
    /// Ids of the tools that a library has given in this run.
    std::unordered_set<std::string> libraryTools;

    ImportResult finish();

private:
    Message placed(const ImportPlace& place, const Message& text) const;
    void addNote(ImportNote note);

    const ImportItems& items_;
    const Answers& answers_;
    ImportResult result_;
    bool readsOwnWorkbook_ = false;
    /// How many notes and how many warnings were on single rows.
    std::array<int, 2> rowNotes_{};
    std::set<Question::Key> asked_;
    /// Where each edge was read; the project's own have no place.
    std::map<EdgeEnds, ImportPlace> edges_;
    std::set<EdgeEnds> givenEdges_;
    std::vector<ListedOperation> listed_;
    std::unordered_set<std::string> listedIds_;
    std::vector<std::function<void()>> deferred_;
};

/// Adds the tools of a library, or updates those that an earlier import of it has left.
void mergeToolLibrary(ImportRun& run, int item);

} // namespace rw
