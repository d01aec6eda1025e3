#include "core/io/import/questions.h"

namespace rw {

const TopicInfo& topicInfo(Topic topic) {
    static const std::array<TopicInfo, topicCount> topics{{
        {"--time-unit",
         Message::tr("The unit of times that have none"),
         {{"s", Message::tr("Seconds")}, {"min", Message::tr("Minutes")}, {"h", Message::tr("Hours")}}},
        {"--cost-per",
         Message::tr("What a cost is charged for, where a sheet does not say"),
         {{"hour", Message::tr("Per hour")},
          {"minute", Message::tr("Per minute")},
          {"use", Message::tr("Per use")}}},
        {"--unit",
         Message::tr("The unit of lengths that have none"),
         {{"mm", Message::tr("Millimetres")}, {"inch", Message::tr("Inches")}}},
        {"--decimal",
         Message::tr("The decimal mark, where 1,234 or 1.234 could be read two ways"),
         {{"point", Message::tr("Decimal point")}, {"comma", Message::tr("Decimal comma")}}},
        {"--clock",
         Message::tr("How to read a time such as 1:30"),
         {{"mm:ss", Message::tr("Minutes and seconds")}, {"h:mm", Message::tr("Hours and minutes")}}},
        {"--rows-without-id",
         Message::tr("What an operations row with no id is to the row above"),
         {{"method", Message::tr("Another way to do it")},
          {"step", Message::tr("A further operation")},
          {"skip", Message::tr("Leave them out")}}},
        {"--rows-without-machine",
         Message::tr("What to do with an operations row that names no machine"),
         {{"keep", Message::tr("Keep, to finish later")},
          {"above", Message::tr("Use the machine above")},
          {"skip", Message::tr("Leave them out")}}},
        {"--part", Message::tr("The part to read, where a sheet holds several"), {}},
        {"--order",
         Message::tr(
             "Whether operations with no predecessors keep the sheet's order; numbered ones do by default"),
         {{"keep", Message::tr("Keep the order")}, {"free", Message::tr("Let planning reorder them")}}},
        {"--repeated-ids",
         Message::tr("What an operations row is that repeats an id"),
         {{"method", Message::tr("Another way to do it")}, {"step", Message::tr("A further operation")}}},
        {"--tool-lists",
         Message::tr("Whether the tools in one cell are a choice, or all needed at once"),
         {{"alternatives", Message::tr("Any one of them")}, {"together", Message::tr("All at once")}}},
    }};
    return topics[static_cast<int>(topic)];
}

const std::string& Answers::to(const Question::Key& key) const {
    const auto found = particular.find(key);
    return found == particular.end() ? general[static_cast<int>(key.topic)] : found->second;
}

} // namespace rw
