#pragma once

#include "core/io/import/import.h"

#include <gmock/gmock.h>

namespace rw::test {

/// A file's name and its bytes.
using NamedBytes = std::pair<const char*, std::string>;
using Ids = std::vector<std::string>;

inline Answers answering(Topic topic, const std::string& choice) {
    Answers answers;
    answers.general[static_cast<int>(topic)] = choice;
    return answers;
}

inline ImportResult importFiles(const std::vector<NamedBytes>& files, const Answers& answers = {},
                                const Project& base = {}) {
    ImportItems items;
    for (const auto& [name, bytes] : files) {
        const ImportItems more = readImportBytes(bytes, QString::fromUtf8(name));
        items.insert(items.end(), more.begin(), more.end());
    }
    return importItems(base, items, answers);
}

inline std::string linesOf(const std::vector<ImportNote>& notes) {
    std::string text;
    for (const ImportNote& note : notes) {
        text += note.message.text() + '\n';
    }
    return text;
}

/// Why the files do not import: their errors and open questions. Empty if they do.
inline std::string refusalOf(const std::vector<NamedBytes>& files) {
    try {
        const ImportResult result = importFiles(files);
        std::string text = linesOf(result.errors);
        for (const Question& question : result.questions) {
            text += question.text.text() + '\n';
        }
        return text;
    } catch (const InputError& error) {
        return error.what();
    }
}

inline std::string warningsOf(const ImportResult& result) {
    std::vector<ImportNote> warnings = result.notes;
    std::erase_if(warnings, [](const ImportNote& note) { return !note.warning; });
    return linesOf(warnings);
}

inline ImportResult importCsv(const std::string& text, const Answers& answers = {},
                              const Project& base = {}) {
    return importFiles({{"part.csv", text}}, answers, base);
}

/// A line for each method: "10 Saw on M1 with T1 in S1: 90".
inline Ids methodsOf(const Project& project) {
    Ids lines;
    for (const Operation& operation : project.operations) {
        for (const Method& method : operation.methods) {
            const auto listed = [](const char* word, const Ids& ids) {
                return ids.empty() ? "" : word + joined(ids, "|");
            };
            lines.push_back(operation.id + (operation.name.empty() ? "" : ' ' + operation.name) +
                            listed(" on ", method.machines) + listed(" with ", method.tools) +
                            listed(" in ", method.setups) + ": " + roundedText(method.seconds, 3));
        }
    }
    return lines;
}

/// "10>20 20>30"
inline std::string edgesOf(const Project& project) {
    Ids edges;
    for (const Edge& edge : project.precedence) {
        edges.push_back(edge.before + '>' + edge.after);
    }
    return joined(edges, " ");
}

inline Project readyProject(const ImportResult& result) {
    if (!result.ready()) {
        throw std::runtime_error(result.errors.empty() ? result.questions.front().text.text()
                                                       : linesOf(result.errors));
    }
    return result.project;
}

inline Project fromCsv(const std::string& text, const Answers& answers = {}, const Project& base = {}) {
    return readyProject(importCsv(text, answers, base));
}

} // namespace rw::test
