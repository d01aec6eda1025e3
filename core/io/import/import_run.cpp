#include "core/io/import/import_run.h"

#include "core/model/precedence_graph.h"

#include <algorithm>
#include <utility>

namespace rw {
namespace {

constexpr std::size_t mostImportErrors = 50;
constexpr int mostRowNotes = 200;

} // namespace

ImportRun::ImportRun(Project base, const ImportItems& items, const Answers& answers)
    : items_(items), answers_(answers), result_{std::move(base)},
      readsOwnWorkbook_(std::ranges::any_of(items, [](const ImportItem& one) {
          return !one.skipped && one.layout.kind == tableKind("other-data");
      })) {
    for (const Edge& edge : project().precedence) {
        edges_.try_emplace({edge.before, edge.after});
    }
}

Message ImportRun::placed(const ImportPlace& place, const Message& text) const {
    if (place.item < 0) {
        return text;
    }
    const ImportItem& source = items_[place.item];
    if (place.row < 0) {
        return Message::tr("%1: %2").arg(source.title).arg(text);
    }
    if (place.column < 0) {
        return Message::tr("%1, row %2: %3").arg(source.title).arg(place.row + 1).arg(text);
    }
    return Message::tr("%1, row %2, column %3: %4")
        .arg(source.title)
        .arg(place.row + 1)
        .arg(source.layout.nameOf(place.column))
        .arg(text);
}

bool ImportRun::hasTooManyErrors() const {
    return result_.errors.size() >= mostImportErrors;
}

void ImportRun::error(const ImportPlace& place, const Message& cause) {
    if (!hasTooManyErrors()) {
        result_.errors.push_back({place, placed(place, cause)});
    }
}

void ImportRun::addNote(ImportNote note) {
    if (note.place.row < 0 || ++rowNotes_[note.warning ? 1 : 0] <= mostRowNotes) {
        note.message = placed(note.place, note.message);
        result_.notes.push_back(std::move(note));
    }
}

void ImportRun::describe(int item, const Message& text) {
    result_.notes.insert(result_.notes.begin(), {{item}, placed({item}, text)});
}

void ImportRun::note(const ImportPlace& place, const Message& text, const std::string& flag) {
    addNote({place, text, false, flag});
}

void ImportRun::warn(const ImportPlace& place, const Message& text, const std::string& flag) {
    addNote({place, text, true, flag});
}

const std::string& ImportRun::ask(const Question::Key& key, const ImportPlace& place, const Message& text) {
    return ask({key, place, text});
}

const std::string& ImportRun::ask(Question question) {
    const std::string& answer = answerTo(question.key);
    if (asked_.insert(question.key).second) {
        question.text = placed(question.place, question.text);
        question.answer = answer.empty() ? question.answer : answer;
        if (question.choices.empty()) {
            question.choices = topicInfo(question.key.topic).choices;
        }
        result_.questions.push_back(std::move(question));
    }
    return answer;
}

std::string ImportRun::offer(Question question, const std::string& assumed) {
    question.optional = true;
    question.answer = assumed;
    const std::string& answer = ask(std::move(question));
    return answer.empty() ? assumed : answer;
}

void ImportRun::addEdge(const Edge& edge, const ImportPlace& place) {
    givenEdges_.emplace(edge.before, edge.after);
    addImpliedEdge(edge, place);
}

void ImportRun::addImpliedEdge(const Edge& edge, const ImportPlace& place) {
    if (edge.before == edge.after) {
        error(place, Message::tr("operation %1 cannot come before itself.").arg(edge.before));
        return;
    }
    const auto [entry, isNew] = edges_.try_emplace({edge.before, edge.after}, place);
    if (isNew) {
        project().precedence.push_back(edge);
    } else if (entry->second.item < 0) {
        entry->second = place;
    }
}

std::size_t ImportRun::removeEdges(const std::function<bool(const Edge&)>& unwanted) {
    return std::erase_if(project().precedence, [&](const Edge& edge) {
        const EdgeEnds ends{edge.before, edge.after};
        return unwanted(edge) && edges_[ends].item < 0 && edges_.erase(ends) > 0;
    });
}

void ImportRun::list(ListedOperation operation) {
    if (listedIds_.insert(operation.id).second) {
        listed_.push_back(std::move(operation));
    }
}

void ImportRun::gives(int item, const std::string& id) {
    std::vector<std::string>& ids = result_.firstIds[item];
    if (ids.size() < previewedEntries && std::ranges::find(ids, id) == ids.end()) {
        ids.push_back(id);
    }
}

void ImportRun::runDeferred() {
    for (const auto& work : std::exchange(deferred_, {})) {
        work();
    }
}

void ImportRun::refuseNewCycle() {
    const std::vector<int> cycle = PrecedenceGraph(project()).findCycle();
    std::vector<std::string> ids;
    ImportPlace latest;
    for (std::size_t i = 0; i < cycle.size(); ++i) {
        ids.push_back(project().operations[cycle[i]].id);
        const ImportPlace place =
            edges_[{ids.back(), project().operations[cycle[(i + 1) % cycle.size()]].id}];
        latest = std::pair(place.item, place.row) > std::pair(latest.item, latest.row) ? place : latest;
    }
    if (latest.item >= 0) {
        ids.push_back(ids.front());
        error(latest, Message::tr("the order runs in a cycle: %1.").arg(joined(ids, " → ", 20)));
    }
}

ImportResult ImportRun::finish() {
    const int unlisted = std::max(0, rowNotes_[0] - mostRowNotes) + std::max(0, rowNotes_[1] - mostRowNotes);
    if (unlisted > 0) {
        note({}, Message::tr("Further notes on single rows: %1.").arg(unlisted));
    }
    std::ranges::stable_sort(result_.notes, {}, [](const ImportNote& one) {
        return std::tuple(one.place.item < 0, one.place.item, one.place.row);
    });
    return std::move(result_);
}

} // namespace rw
