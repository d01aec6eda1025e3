#pragma once

#include "core/model/message.h"

#include <array>
#include <map>
#include <string_view>

namespace rw {

/// What a file may leave open.
enum class Topic {
    TimeUnit,
    CostUnit,
    LengthUnit,
    DecimalMark,
    Clock,
    RowsWithoutId,
    RowsWithoutMachine,
    Part,
    Order,
    RepeatedIds,
    ToolLists
};
inline constexpr int topicCount = 11;

struct TopicInfo {
    struct Choice {
        std::string key;
        Message label;
    };
    /// The flag that answers every such question on the command line.
    std::string flag;
    Message help;
    /// Empty where the file itself lists them.
    std::vector<Choice> choices;
};
const TopicInfo& topicInfo(Topic topic);

/// A cell among the things being imported; what does not apply is -1.
struct ImportPlace {
    int item = -1;
    int row = -1;
    int column = -1;
};

struct Question {
    /// A question is asked once for a column, or with -1 once for a sheet or a library.
    struct Key {
        int item = 0;
        int column = -1;
        Topic topic = Topic::TimeUnit;
        bool operator==(const Key&) const = default;
        bool operator<(const Key& other) const {
            return std::tie(item, column, topic) < std::tie(other.item, other.column, other.topic);
        }
    };

    Key key;
    /// The first cell that raised it.
    ImportPlace place;
    Message text;
    /// The key of a choice, or empty while it is open.
    std::string answer;
    std::vector<TopicInfo::Choice> choices;
    /// The import can go on without the planner's word, on an answer that is assumed or on none.
    bool optional = false;

    bool blocks() const { return answer.empty() && !optional; }
};

struct Answers {
    std::map<Question::Key, std::string> particular;
    /// By topic, for questions without an answer of their own.
    std::array<std::string, topicCount> general;

    const std::string& to(const Question::Key& key) const;
};

} // namespace rw
