<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>HandEdits</name>
    <message>
        <source>Move Steps</source>
        <translation>移动工步</translation>
    </message>
    <message>
        <source>Changed by hand</source>
        <translation>手动调整</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Change Step</source>
        <translation>修改工步</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>Clear Pins</source>
        <translation>清除锁定</translation>
    </message>
    <message>
        <source>breaks a rule</source>
        <translation>违反安装规则</translation>
    </message>
    <message>
        <source>Its group went with it. %1</source>
        <translation>同组工步已一并调整。%1</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>step %1: %2</source>
        <translation>第 %1 步：%2</translation>
    </message>
    <message>
        <source>proven</source>
        <translation>已证明</translation>
    </message>
    <message>
        <source>not proven</source>
        <translation>未证明</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>工步</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>紧后工步</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>现在</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>Cost per part</source>
        <translation>单件成本</translation>
    </message>
    <message>
        <source>Time per part (s)</source>
        <translation>单件工时（秒）</translation>
    </message>
    <message>
        <source>error: %1: %2</source>
        <translation>错误：%1：%2</translation>
    </message>
    <message>
        <source>warning: %1: %2</source>
        <translation>警告：%1：%2</translation>
    </message>
    <message>
        <source>The route is feasible.</source>
        <translation>该工艺路线可行。</translation>
    </message>
    <message>
        <source>%1 can be solved. Operations: %2, machines: %3, tools: %4, setups: %5, edges: %6.</source>
        <translation>%1 可以求解。工步 %2 个，机床 %3 台，刀具 %4 把，装夹 %5 种，约束 %6 条。</translation>
    </message>
    <message>
        <source>List the problems of a project; check and price a route</source>
        <translation>列出项目中的问题；检查并核算工艺路线</translation>
    </message>
    <message>
        <source>The project file (.rwp)</source>
        <translation>项目文件（.rwp）</translation>
    </message>
    <message>
        <source>A route file, as solve --json prints it</source>
        <translation>路线文件，即 solve --json 的输出</translation>
    </message>
    <message>
        <source>Print the result as JSON</source>
        <translation>以 JSON 输出结果</translation>
    </message>
    <message>
        <source>--plot %1: a chart is saved as .png, .svg or .pdf.</source>
        <translation>--plot %1：图表只能保存为 .png、.svg 或 .pdf。</translation>
    </message>
    <message>
        <source>--chart and --axis need --plot.</source>
        <translation>--chart 和 --axis 须与 --plot 一起使用。</translation>
    </message>
    <message>
        <source>--sweep has a chart of its own, and takes neither --chart nor --trace-csv.</source>
        <translation>--sweep 有自己的图表，不能与 --chart 或 --trace-csv 一起使用。</translation>
    </message>
    <message>
        <source>--reference-seconds must be from 0 to 3600.</source>
        <translation>--reference-seconds 必须在 0 到 3600 之间。</translation>
    </message>
    <message>
        <source>%1 is the project, and would be overwritten.</source>
        <translation>%1 是项目文件，不能将其覆盖。</translation>
    </message>
    <message>
        <source>its folder does not exist.</source>
        <translation>所在文件夹不存在。</translation>
    </message>
    <message>
        <source>%1 of %2 paired runs done.</source>
        <translation>配对运行已完成 %1 次，共 %2 次。</translation>
    </message>
    <message>
        <source>stopped before the first paired run was done.</source>
        <translation>第一次配对运行尚未完成即被停止。</translation>
    </message>
    <message>
        <source>Stopped. These are the %1 paired runs so far.</source>
        <translation>已停止。以下是已完成的 %1 次配对运行。</translation>
    </message>
    <message>
        <source>Compare PSO with SA-PSO over many seeds</source>
        <translation>用多个随机种子对比 PSO 与 SA-PSO</translation>
    </message>
    <message>
        <source>Paired runs, on seeds from --seed on (default 30)</source>
        <translation>配对运行的次数，种子从 --seed 起依次递增（默认 30）</translation>
    </message>
    <message>
        <source>Give every swarm as many evaluations as SA-PSO used on the same seed</source>
        <translation>让各算法的评价次数与 SA-PSO 在同一种子上所用的相同</translation>
    </message>
    <message>
        <source>Also run inertia, annealing, textbook, or a swarm with changes, such as sa-pso:alpha=0.9,redraws=2</source>
        <translation>同时运行 inertia、annealing、textbook，或改动了参数的算法，如 sa-pso:alpha=0.9,redraws=2</translation>
    </message>
    <message>
        <source>Compare at each value of SETTING=FROM:TO:STEPS, such as alpha=0.5:0.9:5</source>
        <translation>按“参数=起始值:终止值:取值个数”逐值对比，如 alpha=0.5:0.9:5</translation>
    </message>
    <message>
        <source>Print the results as JSON</source>
        <translation>以 JSON 输出结果</translation>
    </message>
    <message>
        <source>Save every run, with the command that repeats it</source>
        <translation>保存每次运行及其复现命令</translation>
    </message>
    <message>
        <source>Save the first seed&apos;s run, iteration by iteration</source>
        <translation>保存第一个种子的逐次迭代记录</translation>
    </message>
    <message>
        <source>Save a chart as .png, .svg or .pdf</source>
        <translation>将图表保存为 .png、.svg 或 .pdf</translation>
    </message>
    <message>
        <source>Which chart (default medians); the last three are of the first seed</source>
        <translation>图表种类（默认 medians）；后三种只针对第一个种子</translation>
    </message>
    <message>
        <source>The chart&apos;s horizontal axis (default: what the runs have equal)</source>
        <translation>图表的横轴（默认为各次运行取相等的量）</translation>
    </message>
    <message>
        <source>Seconds in which auto looks for the optimum (default 1; 0 leaves it out)</source>
        <translation>auto 寻找最优解的秒数（默认 1；0 表示不运行）</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（秒）</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>证明</translation>
    </message>
    <message>
        <source>Against the best route</source>
        <translation>与最佳路线相比</translation>
    </message>
    <message>
        <source>--about names %1, which is no operation of this project.</source>
        <translation>--about 指定的 %1 不是本项目的工步。</translation>
    </message>
    <message>
        <source>Stopped. These are the answers so far.</source>
        <translation>已停止。以下是目前得到的答案。</translation>
    </message>
    <message>
        <source>warning: the time ran out with %1 of %2 questions open. Raise --time-limit, or ask --about one operation.</source>
        <translation>警告：时间已用完，%2 个问题中还有 %1 个未解答。请增大 --time-limit，或用 --about 只问一个工步。</translation>
    </message>
    <message>
        <source>Losing a resource</source>
        <translation>停用某项资源</translation>
    </message>
    <message>
        <source>Doing an operation another way</source>
        <translation>工步改用其他做法</translation>
    </message>
    <message>
        <source>Dropping an edge</source>
        <translation>去掉某条约束</translation>
    </message>
    <message>
        <source>List the other choices that the best route had, and what each costs</source>
        <translation>列出最佳路线之外的其他选择及各自的代价</translation>
    </message>
    <message>
        <source>Ask only about this operation, its edges and its resources; repeatable</source>
        <translation>只分析该工步及其约束和资源；可重复指定</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>输出 JSON</translation>
    </message>
    <message>
        <source>Seconds for all the answers together (default 10)</source>
        <translation>解答全部问题的总秒数（默认 10）</translation>
    </message>
    <message>
        <source>--output or --printer is required.</source>
        <translation>必须指定 --output 或 --printer。</translation>
    </message>
    <message>
        <source>--summary and --printer are for the card alone.</source>
        <translation>--summary 和 --printer 只适用于工艺卡片。</translation>
    </message>
    <message>
        <source>--header %1: write KEY=TEXT, with one of these keys: %2</source>
        <translation>--header %1：请写成“键=文本”，可用的键有：%2</translation>
    </message>
    <message>
        <source>The route was made for a batch of %1, and is exported for the project&apos;s batch of %2.</source>
        <translation>该路线是按批量 %1 编制的，现按项目的批量 %2 导出。</translation>
    </message>
    <message>
        <source>The route is out of date, and is exported with the present figures. %1</source>
        <translation>该路线已过期，现按当前数据导出。%1</translation>
    </message>
    <message>
        <source>Stopped. This is the best route so far.</source>
        <translation>已停止。这是目前的最佳路线。</translation>
    </message>
    <message>
        <source>Steps: %1. Machine visits: %2. Cost per part: %3. Time per part: %4 s.</source>
        <translation>工步 %1 个，工序 %2 道。单件成本 %3，单件工时 %4 秒。</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>已写入 %1</translation>
    </message>
    <message>
        <source>Sent to %1</source>
        <translation>已发送到 %1</translation>
    </message>
    <message>
        <source>What to write (default: by the file&apos;s suffix)</source>
        <translation>导出的内容（默认按文件扩展名判断）</translation>
    </message>
    <message>
        <source>Chinese card or English route sheet (default: by the part&apos;s names and the system)</source>
        <translation>中文工艺卡片或英文工艺路线单（默认按零件中的名称和系统语言判断）</translation>
    </message>
    <message>
        <source>Add a page with the graph and the costs</source>
        <translation>附加一页优先图和成本构成</translation>
    </message>
    <message>
        <source>KEY=TEXT for the card&apos;s header, such as material=HT200; repeatable</source>
        <translation>卡片表头的“键=文本”，如 material=HT200；可重复指定</translation>
    </message>
    <message>
        <source>Print the card on the printer of this name</source>
        <translation>用该名称的打印机打印卡片</translation>
    </message>
    <message>
        <source>--header-row cannot be negative.</source>
        <translation>--header-row 不能为负数。</translation>
    </message>
    <message>
        <source>--kind %1: the kind is not one of: %2.</source>
        <translation>--kind %1：类别应为以下之一：%2。</translation>
    </message>
    <message>
        <source>--kind %1: there is no such sheet.</source>
        <translation>--kind %1：没有这个工作表。</translation>
    </message>
    <message>
        <source>--map %1=%2: no sheet has such a column in a table with such a field.</source>
        <translation>--map %1=%2：没有哪个工作表既有此列又有此字段。</translation>
    </message>
    <message>
        <source>--encoding %1: the encoding is unknown. Usual ones are: %2.</source>
        <translation>--encoding %1：未知的编码。常用编码有：%2。</translation>
    </message>
    <message>
        <source>%1 (See --kind, --map and --header-row.)</source>
        <translation>%1（参见 --kind、--map 和 --header-row。）</translation>
    </message>
    <message>
        <source>%1 Answer with %2 %3.</source>
        <translation>%1请用 %2 %3 回答。</translation>
    </message>
    <message>
        <source>give --output for a new project, or --into for one that exists.</source>
        <translation>新建项目请指定 --output，导入已有项目请指定 --into。</translation>
    </message>
    <message>
        <source>%1 is one of the files to import, and would be overwritten.</source>
        <translation>%1 是待导入的文件之一，不能将其覆盖。</translation>
    </message>
    <message>
        <source>Saved %1. Operations: %2, machines: %3, tools: %4, setups: %5, edges: %6.</source>
        <translation>已保存 %1。工步 %2 个，机床 %3 台，刀具 %4 把，装夹 %5 种，约束 %6 条。</translation>
    </message>
    <message>
        <source>… and %1 more.</source>
        <translation>……另有 %1 项。</translation>
    </message>
    <message>
        <source>Sheets (.csv, .tsv, .xlsx) and tool libraries (.fctl, .fctb, .json, .tools, .tbl)</source>
        <translation>表格（.csv、.tsv、.xlsx）和刀具库（.fctl、.fctb、.json、.tools、.tbl）</translation>
    </message>
    <message>
        <source>The project to write</source>
        <translation>要写入的项目</translation>
    </message>
    <message>
        <source>The project to add to; it is rewritten unless --output is given</source>
        <translation>要导入到的项目；未指定 --output 时将改写该文件</translation>
    </message>
    <message>
        <source>COLUMN=FIELD: read a column, given by heading or letter, as this field (repeatable)</source>
        <translation>列=字段：把按列标题或列字母指定的列读作该字段（可重复指定）</translation>
    </message>
    <message>
        <source>The row of the headings, from 1; 0 if there are none</source>
        <translation>标题所在的行号，从 1 起；没有标题则为 0</translation>
    </message>
    <message>
        <source>The code page of text that is not Unicode, such as GB18030</source>
        <translation>非 Unicode 文本的编码，如 GB18030</translation>
    </message>
    <message>
        <source>Read sheets and tool libraries into a project</source>
        <translation>把表格和刀具库导入项目</translation>
    </message>
    <message>
        <source>it cannot be negative.</source>
        <translation>不能为负数。</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>错误：%1</translation>
    </message>
    <message>
        <source>the results could not be written to standard output.</source>
        <translation>无法把结果写到标准输出。</translation>
    </message>
    <message>
        <source>Routewright plans the machining route of a part.</source>
        <translation>Routewright 用于规划零件的机械加工工艺路线。</translation>
    </message>
    <message>
        <source>The file states a value of %1, but the route comes to %2.</source>
        <translation>文件中记载的值为 %1，而该路线核算为 %2。</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>装夹</translation>
    </message>
    <message>
        <source>* marks a change that is charged.</source>
        <translation>* 表示此处有更换，并计入成本。</translation>
    </message>
    <message>
        <source>Found by %1 with seed %2 in %3 s.</source>
        <translation>由 %1 求得，随机种子 %2，用时 %3 秒。</translation>
    </message>
    <message>
        <source>time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>优化目标</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>工步数</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最佳</translation>
    </message>
    <message>
        <source>Solved in (s)</source>
        <translation>求解用时（秒）</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 projects.</source>
        <translation>已停止，%2 个项目中完成了 %1 个。</translation>
    </message>
    <message>
        <source>--against goes with one project.</source>
        <translation>--against 只能用于单个项目。</translation>
    </message>
    <message>
        <source>Find the best route of a part, or of several</source>
        <translation>求一个或多个零件的最佳工艺路线</translation>
    </message>
    <message>
        <source>The project file (.rwp); several give a summary</source>
        <translation>项目文件（.rwp）；指定多个则输出汇总</translation>
    </message>
    <message>
        <source>The solver (default auto)</source>
        <translation>求解器（默认 auto）</translation>
    </message>
    <message>
        <source>Print a route file</source>
        <translation>输出路线文件</translation>
    </message>
    <message>
        <source>A route file to compare with, and to stay close to at equal price</source>
        <translation>用于对比的路线文件；代价相同时尽量与它一致</translation>
    </message>
    <message>
        <source>Seed of the random numbers (default 1)</source>
        <translation>随机种子（默认 1）</translation>
    </message>
    <message>
        <source>Threads to use (default: one for each core)</source>
        <translation>使用的线程数（默认每核一个）</translation>
    </message>
    <message>
        <source>Moves after which auto stops; repeatable with --threads 1</source>
        <translation>auto 尝试多少次移动后停止；配合 --threads 1 可复现结果</translation>
    </message>
    <message>
        <source>Seconds after which each search stops</source>
        <translation>每次搜索的时限（秒）</translation>
    </message>
    <message>
        <source>Both swarms: %1 (default %2)</source>
        <translation>两种算法：%1（默认 %2）</translation>
    </message>
    <message>
        <source>PSO: %1 (default %2)</source>
        <translation>PSO：%1（默认 %2）</translation>
    </message>
    <message>
        <source>SA-PSO: %1 (default %2)</source>
        <translation>SA-PSO：%1（默认 %2）</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write a list such as 1,10,100.</source>
        <translation>“%1”不是数字。请写成 1,10,100 这样的列表。</translation>
    </message>
    <message>
        <source>Batch size</source>
        <translation>批量</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>The route is the same for all these batch sizes.</source>
        <translation>在这些批量下，工艺路线都相同。</translation>
    </message>
    <message>
        <source>From a batch of %1 the best route is %2 (steps that move: %3).</source>
        <translation>批量达到 %1 起，最佳路线为 %2（%3 个工步换位）。</translation>
    </message>
    <message>
        <source>From a batch of %1 the best route found is %2 (steps that move: %3).</source>
        <translation>批量达到 %1 起，已找到的最佳路线为 %2（%3 个工步换位）。</translation>
    </message>
    <message>
        <source>sweep takes either --batch-sizes or --trade-off.</source>
        <translation>sweep 须指定 --batch-sizes 或 --trade-off 之一。</translation>
    </message>
    <message>
        <source>--batch-size goes with --trade-off, not with --batch-sizes.</source>
        <translation>--batch-size 与 --trade-off 配合使用，不能与 --batch-sizes 同用。</translation>
    </message>
    <message>
        <source>Stopped. These are the best routes so far.</source>
        <translation>已停止。以下是目前的最佳路线。</translation>
    </message>
    <message>
        <source>Find the best routes over batch sizes, or the front of cost against time</source>
        <translation>求不同批量下的最佳路线，或成本与时间的帕累托前沿</translation>
    </message>
    <message>
        <source>The sizes to plan for, such as 1,10,100</source>
        <translation>要规划的批量，如 1,10,100</translation>
    </message>
    <message>
        <source>The routes that no other beats in both cost and time</source>
        <translation>成本和时间不会同时被其他路线超过的路线</translation>
    </message>
    <message>
        <source>Seconds for the whole sweep (default 10)</source>
        <translation>整个扫描的总秒数（默认 10）</translation>
    </message>
    <message>
        <source>What to minimise (default: as the project says)</source>
        <translation>要最小化的目标（默认按项目设置）</translation>
    </message>
    <message>
        <source>Parts in a batch (default: as the project says)</source>
        <translation>每批件数（默认按项目设置）</translation>
    </message>
    <message>
        <source>Do without this machine, tool or setup; repeatable. machine:ID, tool:ID or setup:ID picks one of several with the same id</source>
        <translation>停用该机床、刀具或装夹；可重复指定。编号相同时，用 machine:编号、tool:编号 或 setup:编号 指明其一</translation>
    </message>
    <message>
        <source>--without names %1, which is no machine, tool or setup of this project.</source>
        <translation>--without 指定的 %1 不是本项目的机床、刀具或装夹。</translation>
    </message>
    <message>
        <source>warning: %1: several resources have the id %2, and all are switched off. machine:%2, tool:%2 or setup:%2 picks one.</source>
        <translation>警告：%1：有多项资源的编号都是 %2，已全部停用。可用 machine:%2、tool:%2 或 setup:%2 指明其一。</translation>
    </message>
    <message>
        <source>The number of runs is %1, but must be from 1 to %2.</source>
        <translation>运行次数为 %1，但必须在 1 到 %2 之间。</translation>
    </message>
    <message>
        <source>A comparison takes at most %1 variants beside PSO and SA-PSO.</source>
        <translation>除 PSO 和 SA-PSO 外，一次最多对比 %1 个变体。</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>种子 %1</translation>
    </message>
    <message>
        <source>Seeds %1 to %2</source>
        <translation>种子 %1 至 %2</translation>
    </message>
    <message>
        <source>%1. The runs differ in length, by a time limit or a variant&apos;s settings.</source>
        <translation>%1。由于时限或变体参数不同，各次运行的长度不一。</translation>
    </message>
    <message>
        <source>%1 (s)</source>
        <translation>%1（秒）</translation>
    </message>
    <message>
        <source>The best run&apos;s result</source>
        <translation>最好一次运行的结果</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>The mean of the runs&apos; results</source>
        <translation>各次运行结果的平均值</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Half of the runs did at least this well</source>
        <translation>半数运行不差于此值</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>最差</translation>
    </message>
    <message>
        <source>The worst run&apos;s result</source>
        <translation>最差一次运行的结果</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>The sample standard deviation of the results</source>
        <translation>各次结果的样本标准差</translation>
    </message>
    <message>
        <source>At optimum (%)</source>
        <translation>达最优（%）</translation>
    </message>
    <message>
        <source>At best known (%)</source>
        <translation>达已知最佳（%）</translation>
    </message>
    <message>
        <source>The share of runs that reached the proven optimum</source>
        <translation>达到已证明最优值的运行所占比例</translation>
    </message>
    <message>
        <source>The share of runs that reached the best value that any search found</source>
        <translation>达到所有搜索中最佳值的运行所占比例</translation>
    </message>
    <message>
        <source>Iterations to converge</source>
        <translation>收敛代数</translation>
    </message>
    <message>
        <source>The mean iteration of the last improvement</source>
        <translation>最后一次改进所在迭代的平均值</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>评价次数</translation>
    </message>
    <message>
        <source>The mean number of routes priced in a run</source>
        <translation>每次运行平均核算的路线数</translation>
    </message>
    <message>
        <source>Run time (s)</source>
        <translation>运行时间（秒）</translation>
    </message>
    <message>
        <source>The mean wall-clock time of a run</source>
        <translation>每次运行的平均实际耗时</translation>
    </message>
    <message>
        <source>p against PSO</source>
        <translation>对 PSO 的 p 值</translation>
    </message>
    <message>
        <source>Wilcoxon&apos;s signed-rank test of the paired runs, two-sided</source>
        <translation>配对运行的 Wilcoxon 符号秩检验（双侧）</translation>
    </message>
    <message>
        <source>Effect r</source>
        <translation>效应量 r</translation>
    </message>
    <message>
        <source>The rank-biserial correlation: 1 if it beats PSO whenever they differ, -1 if it loses</source>
        <translation>秩二列相关系数：结果不同时总是胜过 PSO 为 1，总是不如 PSO 为 -1</translation>
    </message>
    <message>
        <source>Swarm</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>%1, mean (s)</source>
        <translation>%1，平均值（秒）</translation>
    </message>
    <message>
        <source>%1, mean</source>
        <translation>%1，平均值</translation>
    </message>
    <message>
        <source>SA-PSO, evaluations</source>
        <translation>SA-PSO，评价次数</translation>
    </message>
    <message>
        <source>These runs cannot tell %1 from PSO: it won %2, lost %3 and drew %4 (%5, effect r = %6).</source>
        <translation>这些运行无法区分 %1 与 PSO：%2 胜 %3 负 %4 平（%5，效应量 r = %6）。</translation>
    </message>
    <message>
        <source>%1 is better than PSO here: it won %2, lost %3 and drew %4 (%5, effect r = %6).</source>
        <translation>在本例中 %1 优于 PSO：%2 胜 %3 负 %4 平（%5，效应量 r = %6）。</translation>
    </message>
    <message>
        <source>%1 is worse than PSO here: it won %2, lost %3 and drew %4 (%5, effect r = %6).</source>
        <translation>在本例中 %1 不如 PSO：%2 胜 %3 负 %4 平（%5，效应量 r = %6）。</translation>
    </message>
    <message>
        <source>Wilcoxon p &lt; 0.001</source>
        <translation>Wilcoxon 检验 p &lt; 0.001</translation>
    </message>
    <message>
        <source>Wilcoxon p = %1</source>
        <translation>Wilcoxon 检验 p = %1</translation>
    </message>
    <message>
        <source>%1, on equal evaluations: on each seed as many as SA-PSO used, %2 on average.</source>
        <translation>%1，评价次数相同：每个种子上都与 SA-PSO 一样多，平均 %2 次。</translation>
    </message>
    <message>
        <source>%1, on equal iterations (%2). SA-PSO used %3 times the evaluations of PSO.</source>
        <translation>%1，迭代次数相同（%2）。SA-PSO 的评价次数是 PSO 的 %3 倍。</translation>
    </message>
    <message>
        <source>%1 at each value, on equal evaluations.</source>
        <translation>每个取值运行%1，评价次数相同。</translation>
    </message>
    <message>
        <source>%1 at each value, on equal iterations.</source>
        <translation>每个取值运行%1，迭代次数相同。</translation>
    </message>
    <message>
        <source>%1 The last value has only %2 of those runs.</source>
        <translation>%1最后一个取值只完成了其中 %2 次运行。</translation>
    </message>
    <message>
        <source>The proven optimum is %1.</source>
        <translation>已证明的最优值为 %1。</translation>
    </message>
    <message>
        <source>The optimum is not known; auto found %1.</source>
        <translation>最优值未知；auto 求得 %1。</translation>
    </message>
    <message>
        <source>The optimum is not known; auto found %1, and no route is below %2.</source>
        <translation>最优值未知；auto 求得 %1，且任何路线都不会低于 %2。</translation>
    </message>
    <message>
        <source>The sweep “%1” must be SETTING=FROM:TO:STEPS, such as alpha=0.5:0.9:5.</source>
        <translation>扫描“%1”应写成“参数=起始值:终止值:取值个数”，如 alpha=0.5:0.9:5。</translation>
    </message>
    <message>
        <source>A sweep takes from 2 to %1 values.</source>
        <translation>扫描的取值个数须在 2 到 %1 之间。</translation>
    </message>
    <message>
        <source>The sweep of %1 starts and ends at %2.</source>
        <translation>%1 的扫描起点和终点都是 %2。</translation>
    </message>
    <message>
        <source>Textbook PSO</source>
        <translation>经典 PSO</translation>
    </message>
    <message>
        <source>Dynamic inertia alone</source>
        <translation>仅动态惯性权重</translation>
    </message>
    <message>
        <source>Annealing alone</source>
        <translation>仅模拟退火</translation>
    </message>
    <message>
        <source>There is no variant “%1”. Use inertia, annealing, textbook, or a swarm with its changes, such as sa-pso:alpha=0.9,redraws=2.</source>
        <translation>没有变体“%1”。请使用 inertia、annealing、textbook，或改动了参数的算法，如 sa-pso:alpha=0.9,redraws=2。</translation>
    </message>
    <message>
        <source>%1 does not use the setting %2.</source>
        <translation>%1 不使用参数 %2。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The swarm setting %1 needs a number, but has “%2”.</source>
        <translation>粒子群参数 %1 应为数字，实际为“%2”。</translation>
    </message>
    <message>
        <source>As in the sheet</source>
        <translation>表格中的原路线</translation>
    </message>
    <message>
        <source>The order of the rows is not a feasible route, so it is not kept as the current one. %1</source>
        <translation>各行的顺序不是可行的工艺路线，因此未留作现行路线。%1</translation>
    </message>
    <message>
        <source>The order of the rows is kept as the shop&apos;s current route, with the first machine, tool and setup that each row lists.</source>
        <translation>已按各行的顺序留作车间的现行路线，每行取所列的第一个机床、刀具和装夹。</translation>
    </message>
    <message>
        <source>left out, as the sheet is hidden.</source>
        <translation>工作表已隐藏，未导入。</translation>
    </message>
    <message>
        <source>left out.</source>
        <translation>未导入。</translation>
    </message>
    <message>
        <source>left out, as its headings are not those of a known table.</source>
        <translation>列标题不属于任何已知的表，未导入。</translation>
    </message>
    <message>
        <source>the headings fit several kinds of table. Say which kind it is.</source>
        <translation>列标题符合多种表。请指明是哪一种。</translation>
    </message>
    <message>
        <source>no row has the headings of a known table, such as Operation and Machine. Say which kind of table it is, and map its columns.</source>
        <translation>没有哪一行含有已知的列标题（如“工步”和“机床”）。请指明表的类别，并指定各列的含义。</translation>
    </message>
    <message>
        <source>the text is not Unicode, and was read as %1.</source>
        <translation>文本不是 Unicode 编码，已按 %1 读取。</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1，工作表 %2</translation>
    </message>
    <message>
        <source>this is a project. Open it, or import other files into it.</source>
        <translation>这是项目文件。请直接打开它，或把其他文件导入其中。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>%1, row %2, column %3: %4</source>
        <translation>%1，第 %2 行 %3 列：%4</translation>
    </message>
    <message>
        <source>operation %1 cannot come before itself.</source>
        <translation>工步 %1 不能先于自身。</translation>
    </message>
    <message>
        <source>the order runs in a cycle: %1.</source>
        <translation>先后顺序构成了环：%1。</translation>
    </message>
    <message>
        <source>Further notes on single rows: %1.</source>
        <translation>另有 %1 条针对单行的说明。</translation>
    </message>
    <message>
        <source>%1 is %2, which is not a size or a count.</source>
        <translation>%1 为 %2，不是有效的尺寸或数量。</translation>
    </message>
    <message>
        <source>%1 is %2, which has no known unit.</source>
        <translation>%1 为 %2，其单位无法识别。</translation>
    </message>
    <message>
        <source>this is not a FreeCAD tool bit.</source>
        <translation>这不是 FreeCAD 刀具文件。</translation>
    </message>
    <message>
        <source>it names no tool bit.</source>
        <translation>未指定刀具文件。</translation>
    </message>
    <message>
        <source>its unit is &quot;%1&quot;, not millimeters or inches.</source>
        <translation>其单位为“%1”，而不是 millimeters 或 inches。</translation>
    </message>
    <message>
        <source>the archive holds no tools.json, so it is not a Fusion tool library.</source>
        <translation>压缩包中没有 tools.json，因此不是 Fusion 刀具库。</translation>
    </message>
    <message>
        <source>the tool bit %1 is neither beside the library nor in the Bit folder next to its own.</source>
        <translation>刀具文件 %1 既不在刀具库旁边，也不在与其同级的 Bit 文件夹中。</translation>
    </message>
    <message>
        <source>this is not a tool library of FreeCAD or Fusion.</source>
        <translation>这不是 FreeCAD 或 Fusion 的刀具库。</translation>
    </message>
    <message>
        <source>entry %1: %2</source>
        <translation>第 %1 项：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a letter and a number, such as T1 or D6.5.</source>
        <translation>“%1”不是字母加数字的形式（如 T1 或 D6.5）。</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 出现了两次。</translation>
    </message>
    <message>
        <source>the line has fewer than %1 columns.</source>
        <translation>该行不足 %1 列。</translation>
    </message>
    <message>
        <source>the line has no tool number, such as T1.</source>
        <translation>该行没有刀号（如 T1）。</translation>
    </message>
    <message>
        <source>line %1: the diameter %2 is a wear offset, so the tool gets none.</source>
        <translation>第 %1 行：直径 %2 是磨损补偿值，因此该刀具不设直径。</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>the table has no tools.</source>
        <translation>表中没有刀具。</translation>
    </message>
    <message>
        <source>tools whose type is taken from the last words of their comment: %1.</source>
        <translation>有 %1 把刀具的类型取自其注释末尾的词。</translation>
    </message>
    <message>
        <source>the library has more than the limit of %1 tools.</source>
        <translation>刀具库超过了 %1 把刀具的上限。</translation>
    </message>
    <message>
        <source>the table has no unit. Is a diameter of %1 in millimetres or in inches?</source>
        <translation>表中没有单位。直径 %1 的单位是毫米还是英寸？</translation>
    </message>
    <message>
        <source>the part would have more than the limit of %1 tools.</source>
        <translation>零件的刀具将超过 %1 把的上限。</translation>
    </message>
    <message>
        <source>Tools: %1 new, %2 updated.</source>
        <translation>刀具：新增 %1 把，更新 %2 把。</translation>
    </message>
    <message>
        <source>holders left out: %1; probes left out: %2.</source>
        <translation>未导入的刀柄：%1；未导入的测头：%2。</translation>
    </message>
    <message>
        <source>tools whose number or name was taken, and so have a suffix: %1.</source>
        <translation>以下刀具的刀号或名称已被占用，已加上后缀：%1。</translation>
    </message>
    <message>
        <source>The unit of times that have none</source>
        <translation>未注单位的时间所用的单位</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>What a cost is charged for, where a sheet does not say</source>
        <translation>表格未注明时，费用的计费方式</translation>
    </message>
    <message>
        <source>Per hour</source>
        <translation>每小时</translation>
    </message>
    <message>
        <source>Per minute</source>
        <translation>每分钟</translation>
    </message>
    <message>
        <source>Per use</source>
        <translation>每次使用</translation>
    </message>
    <message>
        <source>The unit of lengths that have none</source>
        <translation>未注单位的长度所用的单位</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>The decimal mark, where 1,234 or 1.234 could be read two ways</source>
        <translation>1,234 或 1.234 有两种读法时，所用的小数点符号</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>圆点为小数点</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>逗号为小数点</translation>
    </message>
    <message>
        <source>How to read a time such as 1:30</source>
        <translation>1:30 这类时间的读法</translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation>分:秒</translation>
    </message>
    <message>
        <source>Hours and minutes</source>
        <translation>时:分</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>不导入</translation>
    </message>
    <message>
        <source>What to do with an operations row that names no machine</source>
        <translation>未写机床的工步行如何处理</translation>
    </message>
    <message>
        <source>Keep, to finish later</source>
        <translation>保留，以后补全</translation>
    </message>
    <message>
        <source>Use the machine above</source>
        <translation>沿用上一行的机床</translation>
    </message>
    <message>
        <source>no column is read as &quot;%1&quot;. Map one to it.</source>
        <translation>没有哪一列被读作“%1”。请为它指定一列。</translation>
    </message>
    <message>
        <source>this column and column %1 are both read as &quot;%2&quot;. Map one of them otherwise.</source>
        <translation>本列和 %1 列都被读作“%2”。请更改其中一列的含义。</translation>
    </message>
    <message>
        <source>columns that are not read: %1.</source>
        <translation>未读取的列：%1。</translation>
    </message>
    <message>
        <source>the headings are in row %1, and what is above them is not read.</source>
        <translation>列标题在第 %1 行，其上的内容不予读取。</translation>
    </message>
    <message>
        <source>left out, as it has nothing in the columns that are read.</source>
        <translation>所读各列均为空，未导入。</translation>
    </message>
    <message>
        <source>left out, as it repeats the headings.</source>
        <translation>该行是重复的标题，未导入。</translation>
    </message>
    <message>
        <source>left out, as it is a total.</source>
        <translation>该行是合计，未导入。</translation>
    </message>
    <message>
        <source>the row has more cells than there are headings. Put quotation marks round a cell that holds the separator, or give this column a heading.</source>
        <translation>该行的单元格多于列标题。请给含有分隔符的单元格加上引号，或给此列加上标题。</translation>
    </message>
    <message>
        <source>the cell holds the error %1.</source>
        <translation>单元格中是错误值 %1。</translation>
    </message>
    <message>
        <source>the formula %1 has no stored value. Open the workbook in a spreadsheet and save it again; if this is text, format the cell as text.</source>
        <translation>公式 %1 没有保存计算结果。请用电子表格软件打开工作簿并重新保存；如果这是文字，请把单元格设为文本格式。</translation>
    </message>
    <message>
        <source>the cell holds the date %1. If the spreadsheet made that of what was typed, format the cell as text and type it again.</source>
        <translation>单元格中是日期 %1。如果这是电子表格软件自动转换的，请把单元格设为文本格式后重新输入。</translation>
    </message>
    <message>
        <source>the cell is empty, but the row needs it.</source>
        <translation>单元格为空，但该行必须填写此项。</translation>
    </message>
    <message>
        <source>%1 is already in row %2.</source>
        <translation>%1 已出现在第 %2 行。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>“%1”不是以下之一：%2。</translation>
    </message>
    <message>
        <source>this row passes the limit of %1 entries of one kind.</source>
        <translation>到该行已超过同类条目 %1 个的上限。</translation>
    </message>
    <message>
        <source>%1: %2 new, %3 updated.</source>
        <translation>%1：新增 %2 项，更新 %3 项。</translation>
    </message>
    <message>
        <source>%1 can be read two ways. Which is the decimal mark?</source>
        <translation>%1 有两种读法。哪个符号是小数点？</translation>
    </message>
    <message>
        <source>the time %1 has no unit. Which is it?</source>
        <translation>时间 %1 没有单位。它的单位是什么？</translation>
    </message>
    <message>
        <source>the cost %1 has no unit. What is it charged for?</source>
        <translation>费用 %1 没有单位。它按什么计费？</translation>
    </message>
    <message>
        <source>%1 has no unit. Is the column metric or in inches?</source>
        <translation>%1 没有单位。该列是公制还是英制？</translation>
    </message>
    <message>
        <source>%1 is read as hours and minutes, as the cell is formatted.</source>
        <translation>按单元格的格式，%1 被读作时和分。</translation>
    </message>
    <message>
        <source>the time %1 can be read two ways. Which is it?</source>
        <translation>时间 %1 有两种读法。应是哪一种？</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number with a unit that fits this column.</source>
        <translation>“%1”不是数字，或其单位与此列不符。</translation>
    </message>
    <message>
        <source>%1 is negative.</source>
        <translation>%1 是负数。</translation>
    </message>
    <message>
        <source>%1 is too large.</source>
        <translation>%1 过大。</translation>
    </message>
    <message>
        <source>a constraint matrix needs the same operations along its top and down its side.</source>
        <translation>约束矩阵的首行和首列必须是相同的工步。</translation>
    </message>
    <message>
        <source>the matrix has %1 rows without labels, and the part has %2 operations.</source>
        <translation>矩阵有 %1 行且没有标号，而零件有 %2 个工步。</translation>
    </message>
    <message>
        <source>left out, as it is below the matrix.</source>
        <translation>位于矩阵下方，未导入。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither 0 nor 1.</source>
        <translation>“%1”既不是 0 也不是 1。</translation>
    </message>
    <message>
        <source>the row or the column of this mark has no label.</source>
        <translation>此标记所在的行或列没有标号。</translation>
    </message>
    <message>
        <source>a 1 puts the operation of its row before that of its column. New edges: %1.</source>
        <translation>1 表示所在行的工步先于所在列的工步。新增约束 %1 条。</translation>
    </message>
    <message>
        <source>the matrix has no labels, so it is read in the order of the operations.</source>
        <translation>矩阵没有标号，因此按工步的顺序读取。</translation>
    </message>
    <message>
        <source>Constraint matrix</source>
        <translation>约束矩阵</translation>
    </message>
    <message>
        <source>the step numbers start again in each group, so ids are made of both, such as %1.</source>
        <translation>工步号在每道工序中重新起算，因此编号由两者组合而成，如 %1。</translation>
    </message>
    <message>
        <source>no column is read as the time, so every operation takes 0 s.</source>
        <translation>没有哪一列被读作时间，因此所有工步的时间均为 0 秒。</translation>
    </message>
    <message>
        <source>the row has no id. What are such rows?</source>
        <translation>该行没有编号。这类行表示什么？</translation>
    </message>
    <message>
        <source>left out, as it has no id.</source>
        <translation>没有编号，未导入。</translation>
    </message>
    <message>
        <source>the row names no machine. What is to be done with such rows?</source>
        <translation>该行未写机床。这类行应如何处理？</translation>
    </message>
    <message>
        <source>left out, as it names no machine.</source>
        <translation>未写机床，未导入。</translation>
    </message>
    <message>
        <source>the row is a further method of %1, which keeps &quot;%2&quot; from its first row.</source>
        <translation>该行是 %1 的另一种加工方法，该工步沿用其首行的“%2”。</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>工步</translation>
    </message>
    <message>
        <source>Group of steps</source>
        <translation>工序号</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>装夹</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>After</source>
        <translation>紧前工步</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>加工阶段</translation>
    </message>
    <message>
        <source>Pinned machine</source>
        <translation>锁定机床</translation>
    </message>
    <message>
        <source>Pinned tool</source>
        <translation>锁定刀具</translation>
    </message>
    <message>
        <source>Pinned setup</source>
        <translation>锁定装夹</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of the four rules, so the edge has no rule.</source>
        <translation>“%1”不属于四条原则，因此该约束不设原则。</translation>
    </message>
    <message>
        <source>the row gives no edge.</source>
        <translation>该行没有给出约束。</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>优先关系</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>原则</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>备选方案</translation>
    </message>
    <message>
        <source>Alternative</source>
        <translation>备选方案</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>加工链</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>this is not a place in a project.</source>
        <translation>这不是项目中的位置。</translation>
    </message>
    <message>
        <source>left out, as %1 has been changed since the workbook was written.</source>
        <translation>工作簿导出后 %1 已被修改，未导入。</translation>
    </message>
    <message>
        <source>Other data</source>
        <translation>其他数据</translation>
    </message>
    <message>
        <source>Place in the project</source>
        <translation>在项目中的位置</translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation>被替换的值</translation>
    </message>
    <message>
        <source>Value as JSON</source>
        <translation>JSON 值</translation>
    </message>
    <message>
        <source>the settings of the part are read.</source>
        <translation>已读取零件的设置。</translation>
    </message>
    <message>
        <source>a project holds one part, and this row is a second.</source>
        <translation>一个项目只含一个零件，而该行是第二个。</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Weight of machine use</source>
        <translation>机床使用权重</translation>
    </message>
    <message>
        <source>Weight of tool use</source>
        <translation>刀具使用权重</translation>
    </message>
    <message>
        <source>Weight of machine changes</source>
        <translation>更换机床权重</translation>
    </message>
    <message>
        <source>Weight of setup changes</source>
        <translation>更换装夹权重</translation>
    </message>
    <message>
        <source>Weight of tool changes</source>
        <translation>更换刀具权重</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>数据来源</translation>
    </message>
    <message>
        <source>the costs and times of changes are read.</source>
        <translation>已读取更换的成本和时间。</translation>
    </message>
    <message>
        <source>the change from %1 to %2 is given twice.</source>
        <translation>从 %1 到 %2 的更换出现了两次。</translation>
    </message>
    <message>
        <source>there is no operation &quot;%1&quot;.</source>
        <translation>没有工步“%1”。</translation>
    </message>
    <message>
        <source>operation %1 has no method %2.</source>
        <translation>工步 %1 没有加工方法 %2。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>更换</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>更换项目</translation>
    </message>
    <message>
        <source>Counts at the first step</source>
        <translation>首个工步也计入</translation>
    </message>
    <message>
        <source>Machine pairs</source>
        <translation>机床间转换</translation>
    </message>
    <message>
        <source>From machine</source>
        <translation>转出机床</translation>
    </message>
    <message>
        <source>To machine</source>
        <translation>转入机床</translation>
    </message>
    <message>
        <source>Special times</source>
        <translation>特定工时</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>加工方法</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken to be %2.</source>
        <translation>“%1”被视为 %2。</translation>
    </message>
    <message>
        <source>new machines, still without a cost (%1): %2.</source>
        <translation>新增机床 %1 台，尚未设定费用：%2。</translation>
    </message>
    <message>
        <source>new tools, still without a cost (%1): %2.</source>
        <translation>新增刀具 %1 把，尚未设定费用：%2。</translation>
    </message>
    <message>
        <source>new setups (%1): %2.</source>
        <translation>新增装夹 %1 种：%2。</translation>
    </message>
    <message>
        <source>the operations that it names are created, still without machines.</source>
        <translation>已创建其中提到的工步，但尚未指定机床。</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>可用</translation>
    </message>
    <message>
        <source>Cost per use</source>
        <translation>每次费用</translation>
    </message>
    <message>
        <source>Cost rate</source>
        <translation>费率</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>准终时间</translation>
    </message>
    <message>
        <source>Setup change cost</source>
        <translation>更换装夹成本</translation>
    </message>
    <message>
        <source>Setup change time</source>
        <translation>更换装夹时间</translation>
    </message>
    <message>
        <source>Tool change cost</source>
        <translation>换刀成本</translation>
    </message>
    <message>
        <source>Tool change time</source>
        <translation>换刀时间</translation>
    </message>
    <message>
        <source>Workshop</source>
        <translation>车间</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>可做工艺</translation>
    </message>
    <message>
        <source>Top spindle speed</source>
        <translation>最高主轴转速</translation>
    </message>
    <message>
        <source>Finest IT grade</source>
        <translation>最高公差等级</translation>
    </message>
    <message>
        <source>Largest workpiece</source>
        <translation>最大工件尺寸</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Flutes</source>
        <translation>齿数</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>刃长</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>螺距</translation>
    </message>
    <message>
        <source>T number</source>
        <translation>刀号</translation>
    </message>
    <message>
        <source>Cutting speed</source>
        <translation>切削速度</translation>
    </message>
    <message>
        <source>Spindle speed</source>
        <translation>主轴转速</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>每齿进给量</translation>
    </message>
    <message>
        <source>Feed rate</source>
        <translation>进给速度</translation>
    </message>
    <message>
        <source>the tables would not import again, so mend the part first. %1</source>
        <translation>这些表将无法重新导入，请先修正零件。%1</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MB.</source>
        <translation>文件超过了 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>this is a folder, not a file.</source>
        <translation>这是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>the file cannot be read: %1.</source>
        <translation>无法读取文件：%1。</translation>
    </message>
    <message>
        <source>the file cannot be saved: %1.</source>
        <translation>无法保存文件：%1。</translation>
    </message>
    <message>
        <source>this key is missing; expected &quot;%1&quot;.</source>
        <translation>缺少此键；应为“%1”。</translation>
    </message>
    <message>
        <source>expected &quot;%1&quot;, found &quot;%2&quot;.</source>
        <translation>应为“%1”，实际为“%2”。</translation>
    </message>
    <message>
        <source>the file has version %1, which is newer than this Routewright reads (version %2). Update Routewright to open it.</source>
        <translation>文件版本为 %1，高于本 Routewright 能读取的版本（%2）。请升级 Routewright 后再打开。</translation>
    </message>
    <message>
        <source>there is no version %1.</source>
        <translation>不存在版本 %1。</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is given twice.</source>
        <translation>键“%1”出现了两次。</translation>
    </message>
    <message>
        <source>the number %1 is too large.</source>
        <translation>数字 %1 过大。</translation>
    </message>
    <message>
        <source>broken JSON: %1.</source>
        <translation>JSON 格式错误：%1。</translation>
    </message>
    <message>
        <source>the file holds more than the limit of %1 values.</source>
        <translation>文件中的值超过了 %1 个的上限。</translation>
    </message>
    <message>
        <source>the JSON is nested deeper than the limit of %1 levels.</source>
        <translation>JSON 嵌套超过了 %1 层的上限。</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>第 %1 行第 %2 列：%3</translation>
    </message>
    <message>
        <source>line %1: the text is not UTF-8 or UTF-16. Save the file as UTF-8.</source>
        <translation>第 %1 行：文本不是 UTF-8 或 UTF-16 编码。请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>a long text</source>
        <translation>长文本</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>the list has %1 entries; the limit is %2.</source>
        <translation>列表有 %1 项，上限为 %2。</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 超出范围。</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>带引号的文本</translation>
    </message>
    <message>
        <source>expected %1, found %2.</source>
        <translation>应为%1，实际为 %2。</translation>
    </message>
    <message>
        <source>expected [before, after] or [before, after, rule], found [%1].</source>
        <translation>应为 [先, 后] 或 [先, 后, 原则]，实际为 [%1]。</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>setup</source>
        <translation>装夹</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>第 %1 步：%2</translation>
    </message>
    <message>
        <source>the part has no operation %1.</source>
        <translation>零件没有工步 %1。</translation>
    </message>
    <message>
        <source>operation %1 is performed twice.</source>
        <translation>工步 %1 被执行了两次。</translation>
    </message>
    <message>
        <source>operation %1 has no method with index %2.</source>
        <translation>工步 %1 没有序号为 %2 的加工方法。</translation>
    </message>
    <message>
        <source>operation %1 needs a %2.</source>
        <translation>工步 %1 需要指定%2。</translation>
    </message>
    <message>
        <source>operation %1 cannot use %2 %3.</source>
        <translation>工步 %1 不能使用%2 %3。</translation>
    </message>
    <message>
        <source>operation %1 is pinned to %2 %3.</source>
        <translation>工步 %1 已锁定为%2 %3。</translation>
    </message>
    <message>
        <source>operation %1 uses %2 %3, which is unavailable.</source>
        <translation>工步 %1 使用的%2 %3 不可用。</translation>
    </message>
    <message>
        <source>Alternative %1 needs exactly one chain, and the route uses %2.</source>
        <translation>备选方案 %1 必须恰好选用一条加工链，而该路线用了 %2 条。</translation>
    </message>
    <message>
        <source>Alternative %1 is pinned to chain %2, and the route uses chain %3.</source>
        <translation>备选方案 %1 已锁定为加工链 %2，而该路线用的是加工链 %3。</translation>
    </message>
    <message>
        <source>The route leaves out operation %1.</source>
        <translation>该路线遗漏了工步 %1。</translation>
    </message>
    <message>
        <source>operation %1 must come after %2.</source>
        <translation>工步 %1 必须排在 %2 之后。</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子数</translation>
    </message>
    <message>
        <source>How many routes the swarm holds at once.</source>
        <translation>粒子群同时持有的路线数。</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>How often every particle moves.</source>
        <translation>每个粒子移动的次数。</translation>
    </message>
    <message>
        <source>Above 0, a run ends after pricing this many routes, whatever the iterations.</source>
        <translation>大于 0 时，核算完这么多条路线即结束运行，与迭代次数无关。</translation>
    </message>
    <message>
        <source>Step factor ε</source>
        <translation>速度约束因子 ε</translation>
    </message>
    <message>
        <source>A particle moves by its velocity times this factor.</source>
        <translation>粒子的位移等于其速度乘以此因子。</translation>
    </message>
    <message>
        <source>Tie window</source>
        <translation>并列窗口</translation>
    </message>
    <message>
        <source>Ready operations whose priorities are close count as tied, and the cheapest change goes first. Each particle picks its own window, up to this one. At 0 priorities alone decide.</source>
        <translation>可排的工步中，优先级相近的视为并列，更换成本最低的先排。各粒子自选窗口大小，不超过此值。为 0 时只按优先级决定。</translation>
    </message>
    <message>
        <source>PSO inertia w</source>
        <translation>PSO 惯性权重 w</translation>
    </message>
    <message>
        <source>The fixed share of its velocity that a PSO particle keeps.</source>
        <translation>PSO 粒子保持原有速度的固定比例。</translation>
    </message>
    <message>
        <source>PSO own pull c1</source>
        <translation>PSO 个体学习因子 c1</translation>
    </message>
    <message>
        <source>How strongly a PSO particle is drawn to its own best position.</source>
        <translation>PSO 粒子被自身历史最优位置吸引的程度。</translation>
    </message>
    <message>
        <source>PSO swarm pull c2</source>
        <translation>PSO 群体学习因子 c2</translation>
    </message>
    <message>
        <source>How strongly a PSO particle is drawn to the swarm&apos;s best position.</source>
        <translation>PSO 粒子被群体最优位置吸引的程度。</translation>
    </message>
    <message>
        <source>PSO speed limit</source>
        <translation>PSO 速度上限</translation>
    </message>
    <message>
        <source>The most velocity in one coordinate in PSO. Coordinates run from 0 to 1.</source>
        <translation>PSO 中每一维的最大速度。各维坐标的范围是 0 到 1。</translation>
    </message>
    <message>
        <source>SA-PSO own pull c1</source>
        <translation>SA-PSO 个体学习因子 c1</translation>
    </message>
    <message>
        <source>How strongly an SA-PSO particle is drawn to its own best position.</source>
        <translation>SA-PSO 粒子被自身历史最优位置吸引的程度。</translation>
    </message>
    <message>
        <source>SA-PSO swarm pull c2</source>
        <translation>SA-PSO 群体学习因子 c2</translation>
    </message>
    <message>
        <source>How strongly an SA-PSO particle is drawn to the swarm&apos;s best position.</source>
        <translation>SA-PSO 粒子被群体最优位置吸引的程度。</translation>
    </message>
    <message>
        <source>SA-PSO speed limit</source>
        <translation>SA-PSO 速度上限</translation>
    </message>
    <message>
        <source>The most velocity in one coordinate in SA-PSO. Coordinates run from 0 to 1.</source>
        <translation>SA-PSO 中每一维的最大速度。各维坐标的范围是 0 到 1。</translation>
    </message>
    <message>
        <source>Least inertia</source>
        <translation>最小惯性权重</translation>
    </message>
    <message>
        <source>The inertia weight of a particle near the swarm&apos;s best, for a fine search.</source>
        <translation>靠近群体最优位置的粒子所用的惯性权重，利于精细搜索。</translation>
    </message>
    <message>
        <source>Greatest inertia</source>
        <translation>最大惯性权重</translation>
    </message>
    <message>
        <source>The inertia weight of a particle far from the swarm&apos;s best, for a wide search.</source>
        <translation>远离群体最优位置的粒子所用的惯性权重，利于大范围搜索。</translation>
    </message>
    <message>
        <source>Near distance</source>
        <translation>近距离阈值</translation>
    </message>
    <message>
        <source>Up to this root-mean-square distance from the best, a particle has the least inertia.</source>
        <translation>与最优位置的均方根距离不超过此值时，粒子取最小惯性权重。</translation>
    </message>
    <message>
        <source>Far distance</source>
        <translation>远距离阈值</translation>
    </message>
    <message>
        <source>From this root-mean-square distance on, a particle has the greatest inertia.</source>
        <translation>均方根距离达到此值后，粒子取最大惯性权重。</translation>
    </message>
    <message>
        <source>Inertia curve</source>
        <translation>惯性权重曲线指数</translation>
    </message>
    <message>
        <source>The power by which inertia rises between the two distances; 1 is a straight line.</source>
        <translation>惯性权重在两个阈值之间按此幂次上升；1 为直线。</translation>
    </message>
    <message>
        <source>Start temperature</source>
        <translation>初始温度</translation>
    </message>
    <message>
        <source>The first temperature, in standard deviations of the first swarm&apos;s costs. The hotter, the more worse moves are accepted.</source>
        <translation>起始温度，以初始种群成本的标准差为单位。温度越高，接受的恶化解越多。</translation>
    </message>
    <message>
        <source>Final temperature</source>
        <translation>终止温度</translation>
    </message>
    <message>
        <source>Cooling stops here, in standard deviations of the first swarm&apos;s costs.</source>
        <translation>降温到此为止，以初始种群成本的标准差为单位。</translation>
    </message>
    <message>
        <source>Cooling factor α</source>
        <translation>降温系数 α</translation>
    </message>
    <message>
        <source>Each iteration multiplies the temperature by this factor.</source>
        <translation>每迭代一次，温度乘以此系数。</translation>
    </message>
    <message>
        <source>Redraws</source>
        <translation>重抽次数</translation>
    </message>
    <message>
        <source>How often a rejected move is drawn again before the best rejected one is taken. At 0 there is no annealing.</source>
        <translation>移动被拒绝后重新抽取的次数，用完则取被拒绝者中最好的。为 0 时不退火。</translation>
    </message>
    <message>
        <source>“%1” (%2)</source>
        <translation>“%1”（%2）</translation>
    </message>
    <message>
        <source>The swarm setting %1 is %2, but must be a whole number from %3 to %4.</source>
        <translation>粒子群参数 %1 为 %2，但必须是 %3 到 %4 之间的整数。</translation>
    </message>
    <message>
        <source>The swarm setting %1 is %2, but must be above %3 and below %4.</source>
        <translation>粒子群参数 %1 为 %2，但必须大于 %3 且小于 %4。</translation>
    </message>
    <message>
        <source>The swarm setting %1 is %2, but must be from %3 to %4.</source>
        <translation>粒子群参数 %1 为 %2，但必须在 %3 到 %4 之间。</translation>
    </message>
    <message>
        <source>There is no swarm setting “%1”. The settings are: %2.</source>
        <translation>没有粒子群参数“%1”。可用的参数有：%2。</translation>
    </message>
    <message>
        <source>The swarm setting %1 is %2, but cannot be above %3, which is %4.</source>
        <translation>粒子群参数 %1 为 %2，但不能大于 %3 的值 %4。</translation>
    </message>
    <message>
        <source>The swarm setting %1 is %2, but can be at most %3 for each particle.</source>
        <translation>粒子群参数 %1 为 %2，但每个粒子最多为 %3。</translation>
    </message>
    <message>
        <source>Operation %1 names the unknown %2 %3.</source>
        <translation>工步 %1 引用了未知的%2 %3。</translation>
    </message>
    <message>
        <source>Operation %1, method %2</source>
        <translation>工步 %1 的加工方法 %2</translation>
    </message>
    <message>
        <source>%1 has no machine.</source>
        <translation>%1 没有机床。</translation>
    </message>
    <message>
        <source>%1 has a special time that names no machine and no tool.</source>
        <translation>%1 有一项特定工时既未指定机床也未指定刀具。</translation>
    </message>
    <message>
        <source>%1 has two times for %2.</source>
        <translation>%1 对 %2 给出了两个时间。</translation>
    </message>
    <message>
        <source>Operation %1 has no usable resource: it is pinned to %2, which no available method offers.</source>
        <translation>工步 %1 没有可用资源：它被锁定为 %2，而可用的加工方法都不含该项。</translation>
    </message>
    <message>
        <source>Operation %1 has no usable resource, with %2 unavailable.</source>
        <translation>由于 %2 不可用，工步 %1 没有可用资源。</translation>
    </message>
    <message>
        <source>Operation %1 has no method: give it a machine.</source>
        <translation>工步 %1 没有加工方法：请为它指定机床。</translation>
    </message>
    <message>
        <source>Alternative %1 has no chain.</source>
        <translation>备选方案 %1 没有加工链。</translation>
    </message>
    <message>
        <source>Alternative %1: chain %2 is empty.</source>
        <translation>备选方案 %1：加工链 %2 为空。</translation>
    </message>
    <message>
        <source>Alternative %1 names the unknown operation %2.</source>
        <translation>备选方案 %1 引用了未知的工步 %2。</translation>
    </message>
    <message>
        <source>Alternative %1: operation %2 is already in a chain.</source>
        <translation>备选方案 %1：工步 %2 已属于某条加工链。</translation>
    </message>
    <message>
        <source>Alternative %1 has pin %2, but its chains count from 0 to %3.</source>
        <translation>备选方案 %1 锁定为 %2，但其加工链的序号是 0 到 %3。</translation>
    </message>
    <message>
        <source>The part has no operations yet.</source>
        <translation>零件还没有工步。</translation>
    </message>
    <message>
        <source>The part has %1 operations; the limit is %2.</source>
        <translation>零件有 %1 个工步，上限为 %2。</translation>
    </message>
    <message>
        <source>operation</source>
        <translation>工步</translation>
    </message>
    <message>
        <source>alternative</source>
        <translation>备选方案</translation>
    </message>
    <message>
        <source>The operations allow %1 combinations of machine, tool and setup; the limit is %2.</source>
        <translation>各工步的机床、刀具和装夹共有 %1 种组合，上限为 %2。</translation>
    </message>
    <message>
        <source>The precedence graph has a cycle: %1. Remove one of these edges.</source>
        <translation>优先图中存在环：%1。请删除其中一条约束。</translation>
    </message>
    <message>
        <source>The precedence edge %1 → %2 names the unknown operation %3.</source>
        <translation>优先约束 %1 → %2 引用了未知的工步 %3。</translation>
    </message>
    <message>
        <source>%1: %2 is %3, but cannot be negative.</source>
        <translation>%1：%2 为 %3，但不能是负数。</translation>
    </message>
    <message>
        <source>%1: %2 is %3, which is too large (the limit is %4).</source>
        <translation>%1：%2 为 %3，数值过大（上限为 %4）。</translation>
    </message>
    <message>
        <source>Row %1: the %2 has no id.</source>
        <translation>第 %1 行：%2没有编号。</translation>
    </message>
    <message>
        <source>The %1 id %2 is repeated, in rows %3 and %4.</source>
        <translation>%1编号 %2 重复，见第 %3 行和第 %4 行。</translation>
    </message>
    <message>
        <source>The part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>The part: batch_size is %1, but must be 1 or more.</source>
        <translation>零件：batch_size（批量）为 %1，但不能小于 1。</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>机床 %1</translation>
    </message>
    <message>
        <source>Tool %1</source>
        <translation>刀具 %1</translation>
    </message>
    <message>
        <source>Change costs</source>
        <translation>更换成本</translation>
    </message>
    <message>
        <source>The change from %1 to %2</source>
        <translation>从 %1 到 %2 的更换</translation>
    </message>
    <message>
        <source>%1 names the unknown machine %2.</source>
        <translation>%1 引用了未知的机床 %2。</translation>
    </message>
    <message>
        <source>Pair costs name %1 machines; the limit is %2.</source>
        <translation>机床间成本涉及 %1 台机床，上限为 %2。</translation>
    </message>
    <message>
        <source>Machine %1 has no cost yet, so its time counts as free.</source>
        <translation>机床 %1 尚未设定费用，其占用时间不计成本。</translation>
    </message>
    <message>
        <source>The text “%1…” is too long for the header of the card. Shorten it.</source>
        <translation>文字“%1…”过长，卡片表头放不下。请缩短。</translation>
    </message>
    <message>
        <source>The name or the workshop of machine %1 is too long for a page. Shorten it.</source>
        <translation>机床 %1 的名称或车间过长，一页放不下。请缩短。</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>厂名</translation>
    </message>
    <message>
        <source>Product model</source>
        <translation>产品型号</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>产品名称</translation>
    </message>
    <message>
        <source>Part number</source>
        <translation>零件图号</translation>
    </message>
    <message>
        <source>Part name</source>
        <translation>零件名称</translation>
    </message>
    <message>
        <source>Blank type</source>
        <translation>毛坯种类</translation>
    </message>
    <message>
        <source>Blank size</source>
        <translation>毛坯外形尺寸</translation>
    </message>
    <message>
        <source>Parts per blank</source>
        <translation>每毛坯可制件数</translation>
    </message>
    <message>
        <source>Parts per product</source>
        <translation>每台件数</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>编制</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>审核</translation>
    </message>
    <message>
        <source>Standardised by</source>
        <translation>标准化</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>批准</translation>
    </message>
    <message>
        <source>The printer or the file did not take the pages.</source>
        <translation>页面未能写入打印机或文件。</translation>
    </message>
    <message>
        <source>The card has %1 pages, and a workbook holds at most %2. Save it as PDF.</source>
        <translation>卡片有 %1 页，而工作簿最多容纳 %2 页。请保存为 PDF。</translation>
    </message>
    <message>
        <source>%1: the name must end in one of these: %2</source>
        <translation>%1：文件名必须以下列之一结尾：%2</translation>
    </message>
    <message>
        <source>No font for Chinese is installed, so its characters are missing from the card. Install one, such as Noto Sans CJK.</source>
        <translation>未安装中文字体，卡片中的汉字将无法显示。请安装中文字体，如 Noto Sans CJK。</translation>
    </message>
    <message>
        <source>The rows name no part. Give the card&apos;s header a part number or a part name.</source>
        <translation>这些行未指明零件。请在卡片表头中填写零件图号或零件名称。</translation>
    </message>
    <message>
        <source>row %1, column %2: a quotation mark opens the cell, and none closes it.</source>
        <translation>第 %1 行 %2 列：单元格以引号开始，却没有结束的引号。</translation>
    </message>
    <message>
        <source>this is an old .xls workbook, or one with a password. Open it in Excel, WPS or LibreOffice and use Save As to save it as .xlsx or CSV, with no password.</source>
        <translation>这是旧版 .xls 工作簿，或设有密码。请用 Excel、WPS 或 LibreOffice 打开，另存为不带密码的 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>this is neither an .xlsx workbook nor CSV. Open it in Excel, WPS or LibreOffice and use Save As to save it as .xlsx or CSV.</source>
        <translation>这既不是 .xlsx 工作簿也不是 CSV。请用 Excel、WPS 或 LibreOffice 打开，另存为 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>the sheet has more than the limit of %1 rows.</source>
        <translation>工作表超过了 %1 行的上限。</translation>
    </message>
    <message>
        <source>row %1 has more than the limit of %2 columns.</source>
        <translation>第 %1 行超过了 %2 列的上限。</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 cells.</source>
        <translation>文件超过了 %1 个单元格的上限。</translation>
    </message>
    <message>
        <source>the cells hold more than the limit of %1 MB of text.</source>
        <translation>单元格中的文本超过了 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>the text is not in the encoding %1.</source>
        <translation>文本不是 %1 编码。</translation>
    </message>
    <message>
        <source>line %1 is not UTF-8, though the rest of the file is. Retype that line, or name the file&apos;s encoding.</source>
        <translation>第 %1 行不是 UTF-8 编码，而文件其余部分是。请重新输入该行，或指明文件的编码。</translation>
    </message>
    <message>
        <source>the file is not text, or it is damaged.</source>
        <translation>该文件不是文本文件，或已损坏。</translation>
    </message>
    <message>
        <source>the workbook is damaged: &quot;%1&quot; is not the address of a cell.</source>
        <translation>工作簿已损坏：“%1”不是单元格地址。</translation>
    </message>
    <message>
        <source>the workbook has more than the limit of %1 sheets.</source>
        <translation>工作簿超过了 %1 个工作表的上限。</translation>
    </message>
    <message>
        <source>the workbook is damaged: it lacks its part %1.</source>
        <translation>工作簿已损坏：缺少组成部分 %1。</translation>
    </message>
    <message>
        <source>the workbook is damaged: a cell&apos;s text is missing.</source>
        <translation>工作簿已损坏：某个单元格的文本丢失。</translation>
    </message>
    <message>
        <source>the workbook cannot be written: %1</source>
        <translation>无法写入工作簿：%1</translation>
    </message>
    <message>
        <source>the workbook is damaged. Open it in a spreadsheet and save it again.</source>
        <translation>工作簿已损坏。请用电子表格软件打开并重新保存。</translation>
    </message>
    <message>
        <source>the file is damaged, cut short or locked with a password.</source>
        <translation>文件已损坏、不完整或设有密码。</translation>
    </message>
    <message>
        <source>the file unpacks to more than the limit of %1 MB.</source>
        <translation>文件解压后超过了 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>Step %1 (%2) names something that the part does not have.</source>
        <translation>第 %1 步（%2）引用了零件中不存在的内容。</translation>
    </message>
    <message>
        <source>The time limit is %1 s, but must be from 0 to %2.</source>
        <translation>时限为 %1 秒，但必须在 0 到 %2 之间。</translation>
    </message>
    <message>
        <source>The number of threads is %1, but must be from 0 (all cores) to %2.</source>
        <translation>线程数为 %1，但必须在 0（全部核心）到 %2 之间。</translation>
    </message>
    <message>
        <source>The number of search iterations cannot be negative.</source>
        <translation>搜索的迭代次数不能为负数。</translation>
    </message>
    <message>
        <source>The swarm has %1 particles, but a part of %2 operations allows %3.</source>
        <translation>粒子群有 %1 个粒子，但含 %2 个工步的零件最多允许 %3 个。</translation>
    </message>
    <message>
        <source>Machine use</source>
        <translation>机床使用</translation>
    </message>
    <message>
        <source>Tool use</source>
        <translation>刀具使用</translation>
    </message>
    <message>
        <source>Machine changes</source>
        <translation>更换机床</translation>
    </message>
    <message>
        <source>Setup changes</source>
        <translation>更换装夹</translation>
    </message>
    <message>
        <source>Tool changes</source>
        <translation>更换刀具</translation>
    </message>
    <message>
        <source>This route is proven to be the best possible.</source>
        <translation>已证明该路线为最优路线。</translation>
    </message>
    <message>
        <source>It is not known how far this route is from the best possible.</source>
        <translation>该路线与最优路线的差距未知。</translation>
    </message>
    <message>
        <source>This route is at most %1 % above the best possible.</source>
        <translation>该路线至多比最优路线高 %1%。</translation>
    </message>
    <message>
        <source>No route: %1 would have no resource.</source>
        <translation>无可行路线：%1 将没有可用资源。</translation>
    </message>
    <message>
        <source>A sweep takes from 1 to %1 batch sizes.</source>
        <translation>一次扫描可取 1 到 %1 个批量。</translation>
    </message>
    <message>
        <source>The batch size is %1, but must be a whole number from 1 to %2.</source>
        <translation>批量为 %1，但必须是 1 到 %2 之间的整数。</translation>
    </message>
    <message>
        <source>Not answered yet</source>
        <translation>尚未解答</translation>
    </message>
    <message>
        <source>The edge costs nothing to keep</source>
        <translation>保留该约束没有代价</translation>
    </message>
    <message>
        <source>No dearer</source>
        <translation>代价不变</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>多 %1</translation>
    </message>
    <message>
        <source>The edge costs %1 to keep</source>
        <translation>保留该约束的代价为 %1</translation>
    </message>
    <message>
        <source>%1 less</source>
        <translation>少 %1</translation>
    </message>
    <message>
        <source>The edges %1 are in the way.</source>
        <translation>受到约束 %1 的限制。</translation>
    </message>
    <message>
        <source>The edge %1 is in the way.</source>
        <translation>受到约束 %1 的限制。</translation>
    </message>
    <message>
        <source>The edge %1 (%2) is in the way.</source>
        <translation>受到约束 %1（%2）的限制。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>The time is the same.</source>
        <translation>时间不变。</translation>
    </message>
    <message>
        <source>The cost is the same.</source>
        <translation>成本不变。</translation>
    </message>
    <message>
        <source>It saves %1 of time per part.</source>
        <translation>每件节省时间 %1。</translation>
    </message>
    <message>
        <source>It saves %1 of cost per part.</source>
        <translation>每件节省成本 %1。</translation>
    </message>
    <message>
        <source>It takes %1 longer per part.</source>
        <translation>每件时间增加 %1。</translation>
    </message>
    <message>
        <source>It costs %1 more per part.</source>
        <translation>每件成本增加 %1。</translation>
    </message>
    <message>
        <source>It saves %1 of time per part, and %2 per batch of %3.</source>
        <translation>每件节省时间 %1，每批（%3 件）节省 %2。</translation>
    </message>
    <message>
        <source>It takes %1 longer per part, and %2 per batch of %3.</source>
        <translation>每件时间增加 %1，每批（%3 件）增加 %2。</translation>
    </message>
    <message>
        <source>It saves %1 of cost per part, and %2 per batch of %3.</source>
        <translation>每件节省成本 %1，每批（%3 件）节省 %2。</translation>
    </message>
    <message>
        <source>It costs %1 more per part, and %2 per batch of %3.</source>
        <translation>每件成本增加 %1，每批（%3 件）增加 %2。</translation>
    </message>
    <message>
        <source>No step moves.</source>
        <translation>没有工步换位。</translation>
    </message>
    <message>
        <source>Steps that move: %1, the fewest possible at this price.</source>
        <translation>%1 个工步换位，已是该代价下最少的。</translation>
    </message>
    <message>
        <source>Steps that move: %1.</source>
        <translation>%1 个工步换位。</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 改用 %2</translation>
    </message>
    <message>
        <source>%1 by chain %2 (%3)</source>
        <translation>%1 改用加工链 %2（%3）</translation>
    </message>
    <message>
        <source>Without the edge %1 → %2</source>
        <translation>去掉约束 %1 → %2</translation>
    </message>
    <message>
        <source>Without %1 %2</source>
        <translation>停用%1 %2</translation>
    </message>
    <message>
        <source>A batch of %1</source>
        <translation>批量为 %1</translation>
    </message>
    <message>
        <source>This front is approximate: cheaper or faster routes may exist.</source>
        <translation>该前沿是近似的：可能还有成本更低或时间更短的路线。</translation>
    </message>
    <message>
        <source>One route is proven to be both the cheapest and the fastest.</source>
        <translation>已证明有一条路线成本最低且时间最短。</translation>
    </message>
    <message>
        <source>This front is proven complete: any other route is no cheaper and no faster than one on it.</source>
        <translation>已证明该前沿是完整的：其他任何路线在成本和时间上都不优于前沿上的某条路线。</translation>
    </message>
    <message>
        <source>a chart is saved as .png, .svg or .pdf.</source>
        <translation>图表只能保存为 .png、.svg 或 .pdf。</translation>
    </message>
    <message>
        <source>This swarm is in every comparison. Change at least one setting.</source>
        <translation>每次对比都已包含该算法。请至少改动一个参数。</translation>
    </message>
    <message>
        <source>%1: the name must end in .svg, .png or .pdf.</source>
        <translation>%1：文件名必须以 .svg、.png 或 .pdf 结尾。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read in two ways. Write %2 or %3.</source>
        <translation>“%1”有两种读法。请写成 %2 或 %3。</translation>
    </message>
    <message>
        <source>%1 is negative; the least is 0.</source>
        <translation>%1 是负数；最小为 0。</translation>
    </message>
    <message>
        <source>%1 is out of range (the limit is %2).</source>
        <translation>%1 超出范围（上限为 %2）。</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no.</source>
        <translation>“%1”既不是“是”也不是“否”。</translation>
    </message>
    <message>
        <source>The id cannot be empty.</source>
        <translation>编号不能为空。</translation>
    </message>
    <message>
        <source>Another row already has the id %1.</source>
        <translation>已有其他行使用编号 %1。</translation>
    </message>
    <message>
        <source>The table is full: the limit is %1 rows.</source>
        <translation>表已满：上限为 %1 行。</translation>
    </message>
    <message>
        <source>The table shows no row &quot;%1&quot;.</source>
        <translation>表中没有显示“%1”这一行。</translation>
    </message>
    <message>
        <source>Line %1 of the clipboard has &quot;%2&quot; in its cell %3, for which the table has no column.</source>
        <translation>剪贴板第 %1 行的第 %3 个单元格为“%2”，但表中没有对应的列。</translation>
    </message>
    <message>
        <source>The clipboard holds too much: the limits are %1 cells and %2 characters.</source>
        <translation>剪贴板内容过多：上限为 %1 个单元格、%2 个字符。</translation>
    </message>
    <message>
        <source>This table takes no more rows.</source>
        <translation>此表不能再添加行。</translation>
    </message>
    <message>
        <source>The work could not be finished: %1.</source>
        <translation>任务未能完成：%1。</translation>
    </message>
    <message>
        <source>The card has none of the chosen pages: it ends with page %1.</source>
        <translation>所选页码都不在卡片中：卡片只到第 %1 页。</translation>
    </message>
    <message>
        <source>This system has no printer.</source>
        <translation>本系统没有打印机。</translation>
    </message>
    <message>
        <source>No printer is named %1. These are: %2</source>
        <translation>没有名为 %1 的打印机。现有的打印机：%2</translation>
    </message>
    <message>
        <source>%1 is already in a chain of %2.</source>
        <translation>%1 已属于 %2 的某条加工链。</translation>
    </message>
    <message>
        <source>Staying on %1 is no machine change.</source>
        <translation>留在 %1 上不算更换机床。</translation>
    </message>
    <message>
        <source>A batch has 1 part or more.</source>
        <translation>批量至少为 1 件。</translation>
    </message>
    <message>
        <source>The edge %1 → %2 is there already.</source>
        <translation>约束 %1 → %2 已存在。</translation>
    </message>
    <message>
        <source>Name an operation.</source>
        <translation>请指定工步。</translation>
    </message>
    <message>
        <source>There is no operation %1.</source>
        <translation>没有工步 %1。</translation>
    </message>
    <message>
        <source>%1 cannot come after itself.</source>
        <translation>%1 不能排在自身之后。</translation>
    </message>
    <message>
        <source>That would close a cycle: %1.</source>
        <translation>这样会构成环：%1。</translation>
    </message>
    <message>
        <source>There is no %1 %2.</source>
        <translation>没有%1 %2。</translation>
    </message>
    <message>
        <source>Operation %1 has no method %2.</source>
        <translation>工步 %1 没有加工方法 %2。</translation>
    </message>
    <message>
        <source>A time stays with its operation. Add a row for the other one.</source>
        <translation>工时不能改属其他工步。请为另一个工步添加一行。</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>原先</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>必须指定 %1</translation>
    </message>
    <message>
        <source>The following argument was not expected: %1</source>
        <translation>无法识别的参数：%1</translation>
    </message>
    <message>
        <source>The following arguments were not expected: %1</source>
        <translation>无法识别的参数：%1</translation>
    </message>
    <message>
        <source>Could not convert: %1 = %2</source>
        <translation>%1 的值无效：%2</translation>
    </message>
    <message>
        <source>%1: %2 not in %3</source>
        <translation>%1：%2 不在 %3 之中</translation>
    </message>
    <message>
        <source>%1: %2 required %3 missing</source>
        <translation>%1：缺少 %2 个 %3 类型的值</translation>
    </message>
    <message>
        <source>%1: At Most %2 required but received %3</source>
        <translation>%1：最多接受 %2 个值，实际给了 %3 个</translation>
    </message>
    <message>
        <source>%1: At least %2 required but received %3</source>
        <translation>%1：至少需要 %2 个值，实际给了 %3 个</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>用法</translation>
    </message>
    <message>
        <source>Positionals</source>
        <translation>位置参数</translation>
    </message>
    <message>
        <source>OPTIONS</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>SUBCOMMAND</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Print this help message and exit</source>
        <translation>显示此帮助并退出</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>Display program version information and exit</source>
        <translation>显示版本信息并退出</translation>
    </message>
    <message>
        <source>Subcommands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Run with --help for more information.</source>
        <translation>使用 --help 查看更多信息。</translation>
    </message>
    <message>
        <source>First</source>
        <translation>紧前工步</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>紧后工步</translation>
    </message>
    <message>
        <source>Waived: %1 → %2</source>
        <translation>已豁免：%1 → %2</translation>
    </message>
    <message>
        <source>%1 (%2) on %3 with %4</source>
        <translation>%1（%2），机床 %3，刀具 %4</translation>
    </message>
    <message>
        <source>Nothing was written. --partial derives the features that have no error.</source>
        <translation>未写入任何内容。使用 --partial 可只为没有错误的特征生成工步。</translation>
    </message>
    <message>
        <source>Nothing was written: name a file with --output.</source>
        <translation>未写入任何内容：请用 --output 指定文件。</translation>
    </message>
    <message>
        <source>Work out operations, times and rule edges from the features</source>
        <translation>由特征生成工步、工时和原则约束</translation>
    </message>
    <message>
        <source>The project file to write; without it, only show what would change</source>
        <translation>要写入的项目文件；不指定则只显示将有哪些变化</translation>
    </message>
    <message>
        <source>Go on without the features that cannot be derived</source>
        <translation>跳过无法生成工步的特征并继续</translation>
    </message>
    <message>
        <source>Show the formula behind each time</source>
        <translation>显示每项工时的计算公式</translation>
    </message>
    <message>
        <source>Rough mill</source>
        <translation>粗铣</translation>
    </message>
    <message>
        <source>Semi-finish mill</source>
        <translation>半精铣</translation>
    </message>
    <message>
        <source>Finish mill</source>
        <translation>精铣</translation>
    </message>
    <message>
        <source>Rough turn</source>
        <translation>粗车</translation>
    </message>
    <message>
        <source>Semi-finish turn</source>
        <translation>半精车</translation>
    </message>
    <message>
        <source>Finish turn</source>
        <translation>精车</translation>
    </message>
    <message>
        <source>Turn groove</source>
        <translation>车槽</translation>
    </message>
    <message>
        <source>Turn chamfer</source>
        <translation>车倒角</translation>
    </message>
    <message>
        <source>Mill chamfer</source>
        <translation>铣倒角</translation>
    </message>
    <message>
        <source>Drill</source>
        <translation>钻</translation>
    </message>
    <message>
        <source>Enlarge hole</source>
        <translation>扩</translation>
    </message>
    <message>
        <source>Counterbore</source>
        <translation>锪</translation>
    </message>
    <message>
        <source>Rough bore</source>
        <translation>粗镗</translation>
    </message>
    <message>
        <source>Semi-finish bore</source>
        <translation>半精镗</translation>
    </message>
    <message>
        <source>Finish bore</source>
        <translation>精镗</translation>
    </message>
    <message>
        <source>Ream</source>
        <translation>铰</translation>
    </message>
    <message>
        <source>Rough ream</source>
        <translation>粗铰</translation>
    </message>
    <message>
        <source>Finish ream</source>
        <translation>精铰</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>攻螺纹</translation>
    </message>
    <message>
        <source>Grind</source>
        <translation>磨</translation>
    </message>
    <message>
        <source>Rough grind</source>
        <translation>粗磨</translation>
    </message>
    <message>
        <source>Finish grind</source>
        <translation>精磨</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Time = %1 min × 60 × quantity %2 = %3 s</source>
        <translation>时间 = %1 min × 60 × 数量 %2 = %3 s</translation>
    </message>
    <message>
        <source>it needs an id of its own</source>
        <translation>它需要一个不重复的编号</translation>
    </message>
    <message>
        <source>a time of %1 s is impossible</source>
        <translation>时间不可能是 %1 秒</translation>
    </message>
    <message>
        <source>the machine %1 is unknown</source>
        <translation>机床 %1 不存在</translation>
    </message>
    <message>
        <source>Stage %1 cannot be done: %2.</source>
        <translation>中间工序 %1 无法安排：%2。</translation>
    </message>
    <message>
        <source>There is no cutting data for the material %1, only for: %2.</source>
        <translation>没有材料 %1 的切削用量，现有的材料：%2。</translation>
    </message>
    <message>
        <source>The features call for %1 operations; the limit is %2.</source>
        <translation>这些特征需要 %1 个工步，上限为 %2。</translation>
    </message>
    <message>
        <source>The operations are behind the features, the shop or the rules: derive them.</source>
        <translation>特征、车间或原则已有变化，工步尚未更新：请重新生成工步。</translation>
    </message>
    <message>
        <source>Feature %1: %2</source>
        <translation>特征 %1：%2</translation>
    </message>
    <message>
        <source>its %1 is missing.</source>
        <translation>缺少%1。</translation>
    </message>
    <message>
        <source>a %1 of %2 mm is impossible; sizes run from %3 to %4 mm.</source>
        <translation>%1不可能是 %2 mm；尺寸范围为 %3 至 %4 mm。</translation>
    </message>
    <message>
        <source>the cored opening must be smaller than the hole.</source>
        <translation>预铸孔必须小于成品孔。</translation>
    </message>
    <message>
        <source>the counterbore must be wider than the hole.</source>
        <translation>沉孔直径必须大于孔径。</translation>
    </message>
    <message>
        <source>the counterbore must be shallower than the hole.</source>
        <translation>沉孔深度必须小于孔深。</translation>
    </message>
    <message>
        <source>M%1 has no standard pitch, so give one.</source>
        <translation>M%1 没有标准螺距，请填写螺距。</translation>
    </message>
    <message>
        <source>a pitch of %1 mm is impossible in a thread of %2 mm.</source>
        <translation>直径 %2 mm 的螺纹，螺距不可能是 %1 mm。</translation>
    </message>
    <message>
        <source>the blank must be thicker than the finished diameter.</source>
        <translation>毛坯直径必须大于成品直径。</translation>
    </message>
    <message>
        <source>a groove this deep would cut the part in two.</source>
        <translation>槽过深，会把零件切断。</translation>
    </message>
    <message>
        <source>a shoulder cannot be wider than its radius.</source>
        <translation>轴肩宽度不能大于其半径。</translation>
    </message>
    <message>
        <source>the corner radius does not fit in the pocket.</source>
        <translation>圆角半径过大，型腔容纳不下。</translation>
    </message>
    <message>
        <source>a keyway cannot be shorter than it is wide.</source>
        <translation>键槽的长度不能小于宽度。</translation>
    </message>
    <message>
        <source>give the length or the diameter of its edge.</source>
        <translation>请填写棱边的长度或直径。</translation>
    </message>
    <message>
        <source>the quantity must be a whole number from 1 to %1.</source>
        <translation>数量必须是 1 到 %1 之间的整数。</translation>
    </message>
    <message>
        <source>IT%1 is no tolerance grade; they run from 1 to 18.</source>
        <translation>IT%1 不是公差等级；等级范围为 1 至 18。</translation>
    </message>
    <message>
        <source>the roughness must be above zero.</source>
        <translation>表面粗糙度必须大于零。</translation>
    </message>
    <message>
        <source>the setup %1 is unknown.</source>
        <translation>装夹 %1 不存在。</translation>
    </message>
    <message>
        <source>its datum %1 is no feature of the part.</source>
        <translation>其基准 %1 不是本零件的特征。</translation>
    </message>
    <message>
        <source>its face %1 is no feature of the part.</source>
        <translation>其所在面 %1 不是本零件的特征。</translation>
    </message>
    <message>
        <source>the keyway does not fit on %1.</source>
        <translation>%1 上容纳不下该键槽。</translation>
    </message>
    <message>
        <source>Row %1: the feature has no id.</source>
        <translation>第 %1 行：特征没有编号。</translation>
    </message>
    <message>
        <source>row %1 has the same id.</source>
        <translation>与第 %1 行的编号相同。</translation>
    </message>
    <message>
        <source>its datums are circular: %1.</source>
        <translation>基准循环引用：%1。</translation>
    </message>
    <message>
        <source>the faces that it lies on are circular: %1.</source>
        <translation>所在面循环引用：%1。</translation>
    </message>
    <message>
        <source>diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>blank diameter</source>
        <translation>毛坯直径</translation>
    </message>
    <message>
        <source>counterbore diameter</source>
        <translation>沉孔直径</translation>
    </message>
    <message>
        <source>counterbore depth</source>
        <translation>沉孔深度</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>螺距</translation>
    </message>
    <message>
        <source>corner radius</source>
        <translation>圆角半径</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no kind of surface.</source>
        <translation>“%1”不是表面类型。</translation>
    </message>
    <message>
        <source>It needs from 1 to %1 steps.</source>
        <translation>它应含 1 至 %1 个工步。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no step for this surface.</source>
        <translation>“%1”不是适用于该表面的工步。</translation>
    </message>
    <message>
        <source>%1 cannot follow %2.</source>
        <translation>%1不能排在%2之后。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no cutting process.</source>
        <translation>“%1”不是切削工艺。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no stage.</source>
        <translation>“%1”不是加工阶段。</translation>
    </message>
    <message>
        <source>The speed must be above zero.</source>
        <translation>切削速度必须大于零。</translation>
    </message>
    <message>
        <source>The feed must be above zero.</source>
        <translation>进给量必须大于零。</translation>
    </message>
    <message>
        <source>The depth of cut must be above zero.</source>
        <translation>背吃刀量必须大于零。</translation>
    </message>
    <message>
        <source>Chain %1 is not used. %2</source>
        <translation>加工链 %1 未被采用。%2</translation>
    </message>
    <message>
        <source>Row %1 of the cutting data is not used. %2</source>
        <translation>切削用量的第 %1 行未被采用。%2</translation>
    </message>
    <message>
        <source>Feature %1: the pinned chain no longer makes it, so the pin goes.</source>
        <translation>特征 %1：锁定的加工链已不能加工它，因此取消锁定。</translation>
    </message>
    <message>
        <source>Operation %1 is no longer needed; deriving removes it with your changes and edges.</source>
        <translation>工步 %1 已不再需要；重新生成时将连同您的修改和约束一起删除。</translation>
    </message>
    <message>
        <source>%1–%2 s</source>
        <translation>%1–%2 秒</translation>
    </message>
    <message>
        <source>%1 on %2 with %3</source>
        <translation>%1，机床 %2，刀具 %3</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
    <message>
        <source>time %1 → %2</source>
        <translation>时间 %1 → %2</translation>
    </message>
    <message>
        <source>machines %1 → %2</source>
        <translation>机床 %1 → %2</translation>
    </message>
    <message>
        <source>tools %1 → %2</source>
        <translation>刀具 %1 → %2</translation>
    </message>
    <message>
        <source>setups %1 → %2</source>
        <translation>装夹 %1 → %2</translation>
    </message>
    <message>
        <source>stage %1 → %2</source>
        <translation>加工阶段 %1 → %2</translation>
    </message>
    <message>
        <source>times on some machines or tools</source>
        <translation>部分机床或刀具上的工时</translation>
    </message>
    <message>
        <source>your time of %1; the tables give %2</source>
        <translation>您填写的工时 %1；查表所得为 %2</translation>
    </message>
    <message>
        <source>your pin or changes</source>
        <translation>您的锁定或修改</translation>
    </message>
    <message>
        <source>No operation, time or edge changes.</source>
        <translation>工步、工时和约束均无变化。</translation>
    </message>
    <message>
        <source>Operations: %1 added, %2 changed, %3 removed. Edges: %4 added, %5 removed.</source>
        <translation>工步：新增 %1 个，修改 %2 个，删除 %3 个。约束：新增 %4 条，删除 %5 条。</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>no chain suits it</source>
        <translation>没有适用的加工链</translation>
    </message>
    <message>
        <source>no chain for its size and material reaches %1</source>
        <translation>适合其尺寸和材料的加工链都达不到 %1</translation>
    </message>
    <message>
        <source>%1 (for %2)</source>
        <translation>%1（用于%2）</translation>
    </message>
    <message>
        <source>Feature %1 cannot be made: %2.</source>
        <translation>特征 %1 无法加工：%2。</translation>
    </message>
    <message>
        <source>no cutting data for %1 in %2</source>
        <translation>没有%2的%1切削用量</translation>
    </message>
    <message>
        <source>%1 %2: %3</source>
        <translation>%1 %2：%3</translation>
    </message>
    <message>
        <source>Feature %1 is finished before hardening, which may spoil its tolerance: the shop cannot grind it.</source>
        <translation>特征 %1 在淬火前已加工完毕，其精度可能受损：车间无法磨削该特征。</translation>
    </message>
    <message>
        <source>an edge of your own, in %1</source>
        <translation>您自己添加的约束（见 %1）</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, in %2</source>
        <translation>“%1”（见 %2）</translation>
    </message>
    <message>
        <source>the order of the cuts, in %1</source>
        <translation>各工步的加工顺序（见 %1）</translation>
    </message>
    <message>
        <source>The edge %1 → %2 of &quot;%3&quot; gave way to %4.</source>
        <translation>“%3”的约束 %1 → %2 已让位于%4。</translation>
    </message>
    <message>
        <source>Edges gave way between %1 more pairs of features.</source>
        <translation>另有 %1 对特征之间的约束作了让步。</translation>
    </message>
    <message>
        <source>too little stock for so many cuts</source>
        <translation>余量太小，不够分这么多次切削</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Step (shoulder)</source>
        <translation>台阶</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>槽</translation>
    </message>
    <message>
        <source>Pocket</source>
        <translation>型腔</translation>
    </message>
    <message>
        <source>Through hole</source>
        <translation>通孔</translation>
    </message>
    <message>
        <source>Blind hole</source>
        <translation>盲孔</translation>
    </message>
    <message>
        <source>Counterbored hole</source>
        <translation>沉孔</translation>
    </message>
    <message>
        <source>Threaded hole</source>
        <translation>螺纹孔</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>外圆</translation>
    </message>
    <message>
        <source>End face</source>
        <translation>端面</translation>
    </message>
    <message>
        <source>Groove</source>
        <translation>环槽</translation>
    </message>
    <message>
        <source>Keyway</source>
        <translation>键槽</translation>
    </message>
    <message>
        <source>Chamfer</source>
        <translation>倒角</translation>
    </message>
    <message>
        <source>Roughing</source>
        <translation>粗加工</translation>
    </message>
    <message>
        <source>Semi-finishing</source>
        <translation>半精加工</translation>
    </message>
    <message>
        <source>Finishing</source>
        <translation>精加工</translation>
    </message>
    <message>
        <source>Superfinishing</source>
        <translation>光整加工</translation>
    </message>
    <message>
        <source>Heat treatment</source>
        <translation>热处理</translation>
    </message>
    <message>
        <source>Hardening</source>
        <translation>淬火</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>Rough before finish</source>
        <translation>先粗后精</translation>
    </message>
    <message>
        <source>Datum first</source>
        <translation>基准先行</translation>
    </message>
    <message>
        <source>Face before hole</source>
        <translation>先面后孔</translation>
    </message>
    <message>
        <source>Main before secondary</source>
        <translation>先主后次</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>钢</translation>
    </message>
    <message>
        <source>cast iron</source>
        <translation>铸铁</translation>
    </message>
    <message>
        <source>aluminium</source>
        <translation>铝合金</translation>
    </message>
    <message>
        <source>stainless steel</source>
        <translation>不锈钢</translation>
    </message>
    <message>
        <source>Step, slot or pocket</source>
        <translation>台阶、槽或型腔</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>milling</source>
        <translation>铣削</translation>
    </message>
    <message>
        <source>turning</source>
        <translation>车削</translation>
    </message>
    <message>
        <source>drilling</source>
        <translation>钻孔</translation>
    </message>
    <message>
        <source>reaming</source>
        <translation>铰孔</translation>
    </message>
    <message>
        <source>tapping</source>
        <translation>攻螺纹</translation>
    </message>
    <message>
        <source>boring</source>
        <translation>镗孔</translation>
    </message>
    <message>
        <source>surface grinding</source>
        <translation>平面磨削</translation>
    </message>
    <message>
        <source>cylindrical grinding</source>
        <translation>外圆磨削</translation>
    </message>
    <message>
        <source>internal grinding</source>
        <translation>内圆磨削</translation>
    </message>
    <message>
        <source>heat treatment</source>
        <translation>热处理</translation>
    </message>
    <message>
        <source>hardening</source>
        <translation>淬火</translation>
    </message>
    <message>
        <source>inspection</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>face milling</source>
        <translation>面铣</translation>
    </message>
    <message>
        <source>end milling</source>
        <translation>立铣</translation>
    </message>
    <message>
        <source>chamfer milling</source>
        <translation>铣倒角</translation>
    </message>
    <message>
        <source>facing</source>
        <translation>车端面</translation>
    </message>
    <message>
        <source>grooving</source>
        <translation>切槽</translation>
    </message>
    <message>
        <source>enlarging</source>
        <translation>扩孔</translation>
    </message>
    <message>
        <source>counterboring</source>
        <translation>锪孔</translation>
    </message>
    <message>
        <source>no %1 of %2 mm or more</source>
        <translation>没有 %2 mm 及以上的%1</translation>
    </message>
    <message>
        <source>no %1</source>
        <translation>没有%1</translation>
    </message>
    <message>
        <source>no %1 of %2 mm or less</source>
        <translation>没有 %2 mm 及以下的%1</translation>
    </message>
    <message>
        <source>no %1 of %2 mm</source>
        <translation>没有 %2 mm 的%1</translation>
    </message>
    <message>
        <source>no %1 of %2 to %3 mm</source>
        <translation>没有 %2 至 %3 mm 的%1</translation>
    </message>
    <message>
        <source>face mill</source>
        <translation>面铣刀</translation>
    </message>
    <message>
        <source>end mill</source>
        <translation>立铣刀</translation>
    </message>
    <message>
        <source>chamfer mill</source>
        <translation>倒角铣刀</translation>
    </message>
    <message>
        <source>drill</source>
        <translation>钻头</translation>
    </message>
    <message>
        <source>core drill</source>
        <translation>扩孔钻</translation>
    </message>
    <message>
        <source>counterbore</source>
        <translation>锪钻</translation>
    </message>
    <message>
        <source>reamer</source>
        <translation>铰刀</translation>
    </message>
    <message>
        <source>tap</source>
        <translation>丝锥</translation>
    </message>
    <message>
        <source>boring bar</source>
        <translation>镗刀</translation>
    </message>
    <message>
        <source>turning tool</source>
        <translation>车刀</translation>
    </message>
    <message>
        <source>grooving tool</source>
        <translation>切槽刀</translation>
    </message>
    <message>
        <source>surface grinding wheel</source>
        <translation>平面磨砂轮</translation>
    </message>
    <message>
        <source>cylindrical grinding wheel</source>
        <translation>外圆磨砂轮</translation>
    </message>
    <message>
        <source>internal grinding wheel</source>
        <translation>内圆磨砂轮</translation>
    </message>
    <message>
        <source>%1 that reaches %2 mm deep</source>
        <translation>%1（须能加工到 %2 mm 深）</translation>
    </message>
    <message>
        <source>no machine that lists the process %1</source>
        <translation>没有可做%1的机床</translation>
    </message>
    <message>
        <source>no machine, lathes aside, that lists the process %1</source>
        <translation>除车床外，没有可做%1的机床</translation>
    </message>
    <message>
        <source>no machine for %1 that takes a part of %2 mm</source>
        <translation>没有可做%1且能容纳 %2 mm 工件的机床</translation>
    </message>
    <message>
        <source>no machine for %1 that holds IT%2</source>
        <translation>没有可做%1且能保证 IT%2 的机床</translation>
    </message>
    <message>
        <source>There is no feature %1.</source>
        <translation>没有特征 %1。</translation>
    </message>
    <message>
        <source>%1 cannot refer to itself.</source>
        <translation>%1 不能引用自身。</translation>
    </message>
    <message>
        <source>Hardening always follows all cutting and precedes all grinding.</source>
        <translation>淬火总是排在所有切削之后、所有磨削之前。</translation>
    </message>
    <message>
        <source>%1: there are no rows under the headings.</source>
        <translation>%1：列标题下没有数据行。</translation>
    </message>
    <message>
        <source>the row holds nothing but &quot;%1&quot;. Is it a remark?</source>
        <translation>该行只有“%1”。这是备注吗？</translation>
    </message>
    <message>
        <source>there is no feature %1.</source>
        <translation>没有特征 %1。</translation>
    </message>
    <message>
        <source>the feature needs a type, such as plane or through-hole.</source>
        <translation>特征必须有类型，如平面（plane）或通孔（through-hole）。</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>IT grade</source>
        <translation>公差等级</translation>
    </message>
    <message>
        <source>Ra</source>
        <translation>Ra</translation>
    </message>
    <message>
        <source>Lies on</source>
        <translation>所在面</translation>
    </message>
    <message>
        <source>Datums</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>Datum order</source>
        <translation>基准顺序</translation>
    </message>
    <message>
        <source>Main surface</source>
        <translation>主要表面</translation>
    </message>
    <message>
        <source>Blank diameter</source>
        <translation>毛坯直径</translation>
    </message>
    <message>
        <source>Counterbore diameter</source>
        <translation>沉孔直径</translation>
    </message>
    <message>
        <source>Counterbore depth</source>
        <translation>沉孔深度</translation>
    </message>
    <message>
        <source>Corner radius</source>
        <translation>圆角半径</translation>
    </message>
    <message>
        <source>there is no operation &quot;%1&quot;, and the sheet has no column of machines to make one with.</source>
        <translation>没有工步“%1”，且工作表没有机床列，无法新建该工步。</translation>
    </message>
    <message>
        <source>These tools have no cost yet, so their use counts as free: %1.</source>
        <translation>这些刀具尚未设定费用，使用时不计成本：%1。</translation>
    </message>
    <message>
        <source>it was named %1</source>
        <translation>原名为 %1</translation>
    </message>
    <message>
        <source>These runs cannot tell %1 from PSO: on every seed both reached the same value. A larger part, or fewer particles, may show a difference.</source>
        <translation>这些运行无法区分 %1 与 PSO：在每个种子上两者的结果都相同。换用更大的零件或减少粒子数，或许能看出差别。</translation>
    </message>
    <message>
        <source>The part has no operations yet: derive them from its features.</source>
        <translation>零件还没有工步：请由特征生成工步。</translation>
    </message>
    <message>
        <source>--solve and --route do not go together.</source>
        <translation>--solve 与 --route 不能同时使用。</translation>
    </message>
    <message>
        <source>A route file (default: the project&apos;s saved route, or else a search of fixed length)</source>
        <translation>路线文件（默认：随项目保存的路线，否则进行固定长度的搜索）</translation>
    </message>
    <message>
        <source>Search for a better route than the saved one</source>
        <translation>搜索比已保存路线更好的工艺路线</translation>
    </message>
    <message>
        <source>--map %1: expected COLUMN=FIELD, with a field such as id, name, machines, tools, setups, time, after, part or ignore.</source>
        <translation>--map %1：应写成“列=字段”，字段如 id、name、machines、tools、setups、time、after、part 或 ignore。</translation>
    </message>
    <message>
        <source>%1 (To change this: %2)</source>
        <translation>%1（如需更改：%2）</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>no column is read as the part, so &quot;%1&quot; cannot be chosen.</source>
        <translation>没有哪一列读作零件，因此无法选择“%1”。</translation>
    </message>
    <message>
        <source>tools whose shape-type is not known, and whose type is that of their shape&apos;s file: %1.</source>
        <translation>shape-type 无法识别、类型取自其形状文件的刀具：%1。</translation>
    </message>
    <message>
        <source>taps whose shank fits into the hole, and which are taken to reach their whole length: %1.</source>
        <translation>柄部可进入底孔、因而按全长计可达深度的丝锥：%1。</translation>
    </message>
    <message>
        <source>row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>%1 is %2, whose comma may part decimals or thousands. Export the library as JSON instead.</source>
        <translation>%1 为 %2，其中的逗号可能是小数点，也可能是千位分隔符。请改用 JSON 格式导出刀具库。</translation>
    </message>
    <message>
        <source>rows that name no type of tool, and are left out: %1.</source>
        <translation>未注明刀具类型而未导入的行：%1。</translation>
    </message>
    <message>
        <source>line %1 is left out: %2</source>
        <translation>第 %1 行未导入：%2</translation>
    </message>
    <message>
        <source>further lines that are left out: %1.</source>
        <translation>其他未导入的行：%1。</translation>
    </message>
    <message>
        <source>tools that are taken as left-hand because of their name: %1.</source>
        <translation>根据名称判定为左旋的刀具：%1。</translation>
    </message>
    <message>
        <source>read as a %1 library. Tools: %2.</source>
        <translation>已按 %1 刀具库读取。刀具：%2。</translation>
    </message>
    <message>
        <source>read as a %1 library. Tools: %2, of which in inches: %3. Lengths are stored in millimetres.</source>
        <translation>已按 %1 刀具库读取。刀具：%2，其中英制：%3。长度以毫米保存。</translation>
    </message>
    <message>
        <source>read as a %1 library, in the units that it states. Tools: %2. Lengths are stored in millimetres.</source>
        <translation>已按 %1 刀具库读取，单位以文件所注为准。刀具：%2。长度以毫米保存。</translation>
    </message>
    <message>
        <source>read as a %1 library, in millimetres as you said. Tools: %2.</source>
        <translation>已按 %1 刀具库读取，单位为所指定的毫米。刀具：%2。</translation>
    </message>
    <message>
        <source>read as a %1 library, in inches as you said. Tools: %2. Lengths are stored in millimetres.</source>
        <translation>已按 %1 刀具库读取，单位为所指定的英寸。刀具：%2。长度以毫米保存。</translation>
    </message>
    <message>
        <source>tools with no diameter: %1.</source>
        <translation>没有直径的刀具：%1。</translation>
    </message>
    <message>
        <source>tools with no type, which deriving does not choose: %1.</source>
        <translation>没有类型、生成工步时不会选用的刀具：%1。</translation>
    </message>
    <message>
        <source>types that are kept, but that deriving does not choose: %1.</source>
        <translation>已保留、但生成工步时不会选用的类型：%1。</translation>
    </message>
    <message>
        <source>tools whose speed or feed names no material, and is used for all: %1.</source>
        <translation>切削速度或进给量未注明材料、将用于所有材料的刀具：%1。</translation>
    </message>
    <message>
        <source>a %1 tool database</source>
        <translation>%1 刀具数据库</translation>
    </message>
    <message>
        <source>an HSM or Fusion XML tool library</source>
        <translation>HSM 或 Fusion 的 XML 刀具库</translation>
    </message>
    <message>
        <source>an SQLite database</source>
        <translation>SQLite 数据库</translation>
    </message>
    <message>
        <source>an Access database</source>
        <translation>Access 数据库</translation>
    </message>
    <message>
        <source>an XML tool library</source>
        <translation>XML 刀具库</translation>
    </message>
    <message>
        <source>an XML file</source>
        <translation>XML 文件</translation>
    </message>
    <message>
        <source>this is %1, which is not read. Tools are read from FreeCAD (.fctl, .fctb), Fusion (.json, .tools, .csv), LinuxCNC (.tbl) and a sheet of tools (.csv, .xlsx).</source>
        <translation>这是 %1，不支持读取。刀具可从 FreeCAD（.fctl、.fctb）、Fusion（.json、.tools、.csv）、LinuxCNC（.tbl）和刀具表（.csv、.xlsx）导入。</translation>
    </message>
    <message>
        <source>the sheet holds %1 parts, and a project holds one: %2. Which is it to be?</source>
        <translation>表中有 %1 个零件，而一个项目只含一个：%2。要导入哪一个？</translation>
    </message>
    <message>
        <source>there is no part &quot;%1&quot;. The sheet holds: %2.</source>
        <translation>没有零件“%1”。表中的零件有：%2。</translation>
    </message>
    <message>
        <source>only part %1 is read. Rows of other parts that are left out: %2.</source>
        <translation>只读取零件 %1。其他零件的 %2 行已略过。</translation>
    </message>
    <message>
        <source>What an operations row with no id is to the row above</source>
        <translation>工步表中没有编号的行与上一行是什么关系</translation>
    </message>
    <message>
        <source>Another way to do it</source>
        <translation>另一种加工方法</translation>
    </message>
    <message>
        <source>A further operation</source>
        <translation>后续工步</translation>
    </message>
    <message>
        <source>The part to read, where a sheet holds several</source>
        <translation>表中有多个零件时，要读取的零件</translation>
    </message>
    <message>
        <source>Whether operations with no predecessors keep the sheet&apos;s order; numbered ones do by default</source>
        <translation>没有紧前关系的工步是否保持表中顺序；有编号的默认保持</translation>
    </message>
    <message>
        <source>Keep the order</source>
        <translation>保持顺序</translation>
    </message>
    <message>
        <source>Let planning reorder them</source>
        <translation>允许规划时重排</translation>
    </message>
    <message>
        <source>What an operations row is that repeats an id</source>
        <translation>工步表中编号重复的行是什么</translation>
    </message>
    <message>
        <source>Whether the tools in one cell are a choice, or all needed at once</source>
        <translation>同一单元格中的刀具是任选其一，还是同时需要</translation>
    </message>
    <message>
        <source>Any one of them</source>
        <translation>任选其一</translation>
    </message>
    <message>
        <source>All at once</source>
        <translation>同时需要</translation>
    </message>
    <message>
        <source>the rate is taken from the rows for: %1.</source>
        <translation>以下机床的费率取自各行：%1。</translation>
    </message>
    <message>
        <source>a machine has one rate, and the rows give several. The highest is taken for: %1.</source>
        <translation>一台机床只有一个费率，而各行给出了多个。以下机床取最高的：%1。</translation>
    </message>
    <message>
        <source>the rows&apos; rates are left out for machines that already have another: %1.</source>
        <translation>以下机床已有不同的费率，各行的费率已略过：%1。</translation>
    </message>
    <message>
        <source>%1 comes again with other work. If the sheet holds several parts, read the column that tells them apart as the part. If not, what are such rows?</source>
        <translation>%1 再次出现，但内容不同。如果表中有多个零件，请把区分零件的那一列读作零件图号。否则，这样的行是什么？</translation>
    </message>
    <message>
        <source>%1 comes again. What are such rows?</source>
        <translation>%1 再次出现。这样的行是什么？</translation>
    </message>
    <message>
        <source>rows that repeat an id and are read as operations of their own, such as %1: %2.</source>
        <translation>以下各行编号重复，已读作独立的工步（如 %1）：%2。</translation>
    </message>
    <message>
        <source>rows that repeat an id, such as %1, and are read as other ways to do that operation, of which a route takes one: %2.</source>
        <translation>以下各行编号重复（如 %1），已读作该工步的其他加工方法，路线只取其一：%2。</translation>
    </message>
    <message>
        <source>one merged cell gives the time of several steps, so it is shared evenly among them. Rows: %1.</source>
        <translation>一个合并单元格给出了多个工步的工时，已在这些工步间均分。涉及的行：%1。</translation>
    </message>
    <message>
        <source>no column is read as the operation, so the rows are numbered 10, 20, 30 and so on.</source>
        <translation>没有哪一列读作工步，因此各行按 10、20、30 依次编号。</translation>
    </message>
    <message>
        <source>every time in the column is empty or 0, so every operation takes 0 s.</source>
        <translation>该列的工时全部为空或为 0，因此每个工步都按 0 s 计。</translation>
    </message>
    <message>
        <source>rows with no time, which counts as 0 s: %1.</source>
        <translation>以下各行没有工时，按 0 s 计：%1。</translation>
    </message>
    <message>
        <source>%1 is read as more than 8 hours for one part, which is far longer than machining takes. Is the unit right? Such rows: %2.</source>
        <translation>%1 读作单件超过 8 小时，远长于一般的加工时间。单位是否正确？这样的行：%2。</translation>
    </message>
    <message>
        <source>%1 is read as less than half a second, which is far shorter than machining takes. Is the unit right? Such rows: %2.</source>
        <translation>%1 读作不足半秒，远短于一般的加工时间。单位是否正确？这样的行：%2。</translation>
    </message>
    <message>
        <source>the column looks like successors, but is not read.</source>
        <translation>该列像是紧后工步，但未读取。</translation>
    </message>
    <message>
        <source>the column looks like predecessors, but is not read.</source>
        <translation>该列像是紧前工步，但未读取。</translation>
    </message>
    <message>
        <source>the column looks like times, but is not read.</source>
        <translation>该列像是工时，但未读取。</translation>
    </message>
    <message>
        <source>the column holds figures that may be the times, but is not read.</source>
        <translation>该列的数字可能是工时，但未读取。</translation>
    </message>
    <message>
        <source>The edges that only kept the order of an earlier sheet are removed: %1.</source>
        <translation>已删除 %1 条仅用于保持先前表格顺序的约束。</translation>
    </message>
    <message>
        <source>no predecessors are given. Must the operations keep the sheet&apos;s order?</source>
        <translation>未给出紧前关系。工步是否必须保持表中的顺序？</translation>
    </message>
    <message>
        <source>the rows do not stand in the order of their numbers. The numbers are followed.</source>
        <translation>各行未按编号排列，以编号的顺序为准。</translation>
    </message>
    <message>
        <source>the order is free, so planning may put any operation first, and shows what that saves against the sheet&apos;s order. Draw an edge for each order that must hold.</source>
        <translation>顺序不受限制，规划时任何工步都可能排在最前，并会显示与表中顺序相比节省多少。必须保证的先后关系，请逐一画出约束。</translation>
    </message>
    <message>
        <source>the operations have neither numbers nor predecessors, so planning may put them in any order.</source>
        <translation>这些工步既无编号也无紧前关系，规划时可能按任意顺序排列。</translation>
    </message>
    <message>
        <source>no predecessors are given, so the sheet&apos;s order is kept as edges: %1.</source>
        <translation>未给出紧前关系，因此把表中的顺序保留为约束：%1。</translation>
    </message>
    <message>
        <source>no predecessors are given, so the new operations keep their places in the sheet&apos;s order: %1.</source>
        <translation>未给出紧前关系，因此新工步保持其在表中的位置：%1。</translation>
    </message>
    <message>
        <source>the cell lists several tools. Which does the step use?</source>
        <translation>该单元格列出了多把刀具。工步使用哪些？</translation>
    </message>
    <message>
        <source>rows whose tools are read as a choice, of which the step uses one: %1.</source>
        <translation>以下各行的刀具读作可选刀具，工步只用其一：%1。</translation>
    </message>
    <message>
        <source>rows whose tools, fixtures and gauges are all needed at once, so that the whole cell is the step&apos;s one tool: %1.</source>
        <translation>以下各行的刀具、夹具和量具需同时使用，因此整个单元格作为该工步的一把刀具：%1。</translation>
    </message>
    <message>
        <source>rows whose cutter is the step&apos;s tool, and whose fixtures and gauges are left out: %1.</source>
        <translation>以下各行以其中的刀具作为工步的刀具，夹具和量具已略过：%1。</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>%1 The cell is left out.</source>
        <translation>%1该单元格已略过。</translation>
    </message>
    <message>
        <source>the names repeat, so each id is made of the name and the description.</source>
        <translation>名称有重复，因此编号由名称和说明组成。</translation>
    </message>
    <message>
        <source>no column is read as the id, so each is made of the type and the diameter.</source>
        <translation>没有哪一列读作编号，因此编号由类型和直径组成。</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1 读作%2</translation>
    </message>
    <message>
        <source>%1 for %2 parts</source>
        <translation>%1，为 %2 件的工时</translation>
    </message>
    <message>
        <source>%1, a guess</source>
        <translation>%1，系推测</translation>
    </message>
    <message>
        <source>read as %1. Columns: %2.</source>
        <translation>读作%1。各列：%2。</translation>
    </message>
    <message>
        <source>rows left out as remarks, or as the head or foot of a form: %1.</source>
        <translation>以下各行是备注或表头表尾，已略过：%1。</translation>
    </message>
    <message>
        <source>row %1 is hidden, and was read like the others. Delete it if it does not belong.</source>
        <translation>第 %1 行是隐藏行，已和其他行一样读取。如不需要，请将其删除。</translation>
    </message>
    <message>
        <source>rows %1 are hidden, and were read like the others. Delete those that do not belong.</source>
        <translation>第 %1 行是隐藏行，均已和其他行一样读取。不需要的请删除。</translation>
    </message>
    <message>
        <source>column %1 is hidden, and was read like the others.</source>
        <translation>%1 列是隐藏列，已和其他列一样读取。</translation>
    </message>
    <message>
        <source>the heading says %1 and the row says &quot;%2&quot;. The heading is followed.</source>
        <translation>列标题的单位是 %1，而该行写的是“%2”。以列标题为准。</translation>
    </message>
    <message>
        <source>the row&apos;s unit &quot;%1&quot; does not fit this column.</source>
        <translation>该行的单位“%1”不适用于此列。</translation>
    </message>
    <message>
        <source>the column is left out, as its figures have no unit.</source>
        <translation>该列的数字没有单位，已略过。</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>顺序</translation>
    </message>
    <message>
        <source>Parts in that time</source>
        <translation>该工时对应的件数</translation>
    </message>
    <message>
        <source>Time is for the batch</source>
        <translation>工时按整批计</translation>
    </message>
    <message>
        <source>Machine rate</source>
        <translation>机床费率</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>可达深度</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no roughness that can be read. Give Ra, Rz or a grade from N1 to N12.</source>
        <translation>“%1”不是可读取的粗糙度。请给出 Ra、Rz 或 N1 至 N12 的等级。</translation>
    </message>
    <message>
        <source>Rz %1 has no exact Ra, and is taken as Ra %2, an eighth of it.</source>
        <translation>Rz %1 没有确切对应的 Ra，现取其八分之一，即 Ra %2。</translation>
    </message>
    <message>
        <source>%1 is read as Ra %2 µm.</source>
        <translation>%1 读作 Ra %2 µm。</translation>
    </message>
    <message>
        <source>%1: %2 is not in the form that Routewright reads, so it is kept but not used.</source>
        <translation>%1：%2 不是 Routewright 能读取的形式，因此予以保留但不使用。</translation>
    </message>
    <message>
        <source>Further presets in use: %1.</source>
        <translation>另有 %1 个预设在使用中。</translation>
    </message>
    <message>
        <source>No preset is known to be for %1, so speed and feed come from the cutting table.</source>
        <translation>没有可确认适用于%1的预设，因此切削速度和进给量取自切削用量表。</translation>
    </message>
    <message>
        <source>In %1, speed and feed come from the preset without a name.</source>
        <translation>加工%1时，切削速度和进给量取自未命名的预设。</translation>
    </message>
    <message>
        <source>In %1, speed and feed come from the preset &quot;%2&quot;.</source>
        <translation>加工%1时，切削速度和进给量取自预设“%2”。</translation>
    </message>
    <message>
        <source>%1 What is typed on the tool goes first.</source>
        <translation>%1刀具上手工填写的值优先。</translation>
    </message>
    <message>
        <source>the route saved with the project</source>
        <translation>随项目保存的工艺路线</translation>
    </message>
    <message>
        <source>The route saved with the project no longer fits the part: %1</source>
        <translation>随项目保存的工艺路线已不适用于该零件：%1</translation>
    </message>
    <message>
        <source>This is the route saved with the project. --solve searches for a better one.</source>
        <translation>这是随项目保存的工艺路线。用 --solve 可搜索更好的路线。</translation>
    </message>
    <message>
        <source>the route in use, “%1”</source>
        <translation>现行路线“%1”</translation>
    </message>
    <message>
        <source>The time limit cut the search short, so another export may give another route.</source>
        <translation>搜索因时间限制提前结束，再次导出可能得到另一条工艺路线。</translation>
    </message>
    <message>
        <source>This is %1. The search found no better one.</source>
        <translation>这是%1。搜索未找到更好的路线。</translation>
    </message>
    <message>
        <source>This is a better route than %1. %2</source>
        <translation>此路线优于%1。%2</translation>
    </message>
    <message>
        <source>The times are for one part, so the quantity of the bill of materials (BOM) must be 1.</source>
        <translation>工时按单件计，因此物料清单（BOM）的数量必须为 1。</translation>
    </message>
    <message>
        <source>The moves between machines, %1 min a part, are not in the rows.</source>
        <translation>机床间转运（每件 %1 min）未计入这些行。</translation>
    </message>
    <message>
        <source>Odoo 19 has no field for an operation&apos;s steps. They are on the card.</source>
        <translation>Odoo 19 的工序没有记录工步的字段，工步见工艺卡片。</translation>
    </message>
    <message>
        <source>Odoo keeps preparation with the work centre. Enter these as Setup Time (time_start):</source>
        <translation>Odoo 的准终时间属于工作中心。请将以下数值填入其准备时间（time_start）：</translation>
    </message>
    <message>
        <source>%1: %2 min</source>
        <translation>%1：%2 min</translation>
    </message>
    <message>
        <source>The rows of the card&apos;s operations %1 have a time of zero, as their steps have no times.</source>
        <translation>工艺卡片上工序 %1 所对应的行工时为零，因为其工步没有工时。</translation>
    </message>
    <message>
        <source>the encoding of the text is not clear: a cell reads “%1” in %2 and “%3” in %4. Name it with --encoding, or save the file as UTF-8.</source>
        <translation>无法确定文本的编码：某单元格按 %2 读作“%1”，按 %4 读作“%3”。请用 --encoding 指定编码，或将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>the encoding of the text is not clear. Name it with --encoding, or save the file as UTF-8.</source>
        <translation>无法确定文本的编码。请用 --encoding 指定编码，或将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>There are no edges, so any order is allowed.</source>
        <translation>没有任何约束，因此允许任意顺序。</translation>
    </message>
    <message>
        <source>The steps have no times.</source>
        <translation>各工步都没有工时。</translation>
    </message>
    <message>
        <source>Changes of machine, setup and tool take no time.</source>
        <translation>更换机床、装夹和刀具都不计时间。</translation>
    </message>
    <message>
        <source>Changes of machine, setup and tool cost nothing.</source>
        <translation>更换机床、装夹和刀具都不计成本。</translation>
    </message>
    <message>
        <source>Machine %1 costs nothing.</source>
        <translation>机床 %1 不计成本。</translation>
    </message>
    <message>
        <source>Machines %1 cost nothing.</source>
        <translation>机床 %1 均不计成本。</translation>
    </message>
    <message>
        <source>The verdict rests on thin data.</source>
        <translation>此结论所依据的数据不足。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1%2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>%1 to %2 %3</source>
        <translation>%1 的%2 %3</translation>
    </message>
    <message>
        <source>%1 to chain %2</source>
        <translation>%1 的加工链 %2</translation>
    </message>
    <message>
        <source>This overrides the pin of %1.</source>
        <translation>这将解除一项锁定：%1。</translation>
    </message>
    <message>
        <source>This overrides the pins of %1.</source>
        <translation>这将解除以下锁定：%1。</translation>
    </message>
    <message>
        <source>Against the route in use: %1</source>
        <translation>与现行路线相比：%1</translation>
    </message>
    <message>
        <source>%1 If the column names no parts, give --map %2=ignore.</source>
        <translation>%1如果该列不是零件，请加上 --map %2=ignore。</translation>
    </message>
    <message>
        <source>another sheet gives %1 otherwise. If the sheets are of different parts, import one and leave out the other.</source>
        <translation>另一张表中的 %1 与此不同。如果两张表属于不同零件，请只导入其中一张。</translation>
    </message>
    <message>
        <source>the column tells apart machines that are read as one.</source>
        <translation>该列区分了不同的机床，而它们被读作同一台。</translation>
    </message>
    <message>
        <source>the times are read as those of one part. If they are for as many as this column says, read it as the parts in that time.</source>
        <translation>工时读作单件工时。如果工时是按该列的件数给出的，请把该列读作“该工时对应的件数”。</translation>
    </message>
    <message>
        <source>these hold the part together, so they are one setup.</source>
        <translation>这些夹具共同装夹零件，因此读作一种装夹。</translation>
    </message>
    <message>
        <source>%1 is read as µm, which is rougher than any machined surface. If it is microinches, write µin.</source>
        <translation>%1 按 µm 读取，比任何加工表面都粗糙。如果单位是微英寸，请写上 µin。</translation>
    </message>
    <message>
        <source>%1 The file is for a batch of %2, and the project for one of %3.</source>
        <translation>%1 文件的批量为 %2，而项目的批量为 %3。</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自动求解</translation>
    </message>
    <message>
        <source>%1 has no errors, but no route keeps its clamping rules.</source>
        <translation>%1 没有错误，但不存在满足其安装规则的工艺路线。</translation>
    </message>
    <message>
        <source>%1 has no errors, but no route was found that keeps its clamping rules.</source>
        <translation>%1 没有错误，但未找到满足其安装规则的工艺路线。</translation>
    </message>
    <message>
        <source>Dropping a clamping rule</source>
        <translation>去掉一条安装规则</translation>
    </message>
    <message>
        <source>KIND or SHEET=KIND: operations, machines, tools, setups, groups, edges, matrix or skip (repeatable)</source>
        <translation>KIND 或 SHEET=KIND：operations、machines、tools、setups、groups、edges、matrix 或 skip（可重复）</translation>
    </message>
    <message>
        <source>its time is fixed, so it is the preparation of the next row and no operation.</source>
        <translation>其时间固定，因此作为下一行的准终时间，而不是工步。</translation>
    </message>
    <message>
        <source>the auxiliary time is longer than the piece time, so it is taken to come on top.</source>
        <translation>辅助时间比单件时间还长，因此视为另加的时间。</translation>
    </message>
    <message>
        <source>the piece time includes the auxiliary time, so the rest of it is read as cutting time.</source>
        <translation>单件时间包含辅助时间，因此其余部分读作切削时间。</translation>
    </message>
    <message>
        <source>the rows&apos; preparation times come on top of those that these machines have themselves: %1. If both mean the same, clear the machine&apos;s.</source>
        <translation>各行的准终时间会与以下机床自身的准终时间相加：%1。如果两者指同一段时间，请清除机床的准终时间。</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>工步组</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>工步组</translation>
    </message>
    <message>
        <source>Kept in</source>
        <translation>保持在</translation>
    </message>
    <message>
        <source>Auxiliary time</source>
        <translation>辅助时间</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>已停用</translation>
    </message>
    <message>
        <source>Allowance in percent</source>
        <translation>宽放率</translation>
    </message>
    <message>
        <source>Change cost</source>
        <translation>装夹成本</translation>
    </message>
    <message>
        <source>Change time</source>
        <translation>装夹时间</translation>
    </message>
    <message>
        <source>Only after</source>
        <translation>须先完成</translation>
    </message>
    <message>
        <source>Only until</source>
        <translation>截止工步</translation>
    </message>
    <message>
        <source>%1: %2 min for operation %3, which differs from its other operations</source>
        <translation>%1：工序 %3 为 %2 min，与该机床的其他工序不同</translation>
    </message>
    <message>
        <source>Odoo has one time for an operation. Each is made up of these:</source>
        <translation>Odoo 中每道工序只有一个时间，其组成如下：</translation>
    </message>
    <message>
        <source>%1: cutting %2 min, auxiliary %3 min, allowance %4 min</source>
        <translation>%1：切削 %2 min，辅助 %3 min，宽放 %4 min</translation>
    </message>
    <message>
        <source>Setup %1 can be used only after %2.</source>
        <translation>装夹 %1 只能在 %2 完成后使用。</translation>
    </message>
    <message>
        <source>No clamping in setup %1 begins once %2 is done.</source>
        <translation>%2 完成后，不能再用装夹 %1 开始新的安装。</translation>
    </message>
    <message>
        <source>No clamping in setup %1 begins once any of %2 is done.</source>
        <translation>%2 中任一工步完成后，不能再用装夹 %1 开始新的安装。</translation>
    </message>
    <message>
        <source>Group %1 keeps %2 in one clamping.</source>
        <translation>工步组 %1 要求 %2 在一次安装中完成。</translation>
    </message>
    <message>
        <source>Group %1 keeps %2 on one machine, in one visit.</source>
        <translation>工步组 %1 要求 %2 在同一机床的一道工序中完成。</translation>
    </message>
    <message>
        <source>The file has version 1, so these keys are kept but not used: %1. If they are meant for Routewright, give the file version 2.</source>
        <translation>文件版本为 1，因此以下键只保留而不使用：%1。如果它们是给 Routewright 用的，请把文件版本改为 2。</translation>
    </message>
    <message>
        <source>operation %1 is switched off.</source>
        <translation>工步 %1 已停用。</translation>
    </message>
    <message>
        <source>a new clamping begins between %1 and %2, which group %3 keeps in one.</source>
        <translation>%1 与 %2 之间开始了新的安装，而工步组 %3 要求它们在一次安装中完成。</translation>
    </message>
    <message>
        <source>the part changes machine between %1 and %2, which group %3 keeps on one.</source>
        <translation>%1 与 %2 之间更换了机床，而工步组 %3 要求它们在同一机床上完成。</translation>
    </message>
    <message>
        <source>setup %1 can be used only after %2.</source>
        <translation>装夹 %1 只能在 %2 完成后使用。</translation>
    </message>
    <message>
        <source>no clamping in setup %1 begins once %2 is done.</source>
        <translation>%2 完成后，不能再用装夹 %1 开始新的安装。</translation>
    </message>
    <message>
        <source>That breaks a rule: %1</source>
        <translation>这违反了安装规则：%1</translation>
    </message>
    <message>
        <source>%1 names the unknown operation %2.</source>
        <translation>%1 引用了未知工步 %2。</translation>
    </message>
    <message>
        <source>group</source>
        <translation>工步组</translation>
    </message>
    <message>
        <source>The part has %1 groups; the limit is %2.</source>
        <translation>零件有 %1 个工步组，上限为 %2 个。</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>工步组 %1</translation>
    </message>
    <message>
        <source>Group %1 has fewer than two operations, so it keeps nothing together.</source>
        <translation>工步组 %1 的工步少于两个，因此不起作用。</translation>
    </message>
    <message>
        <source>Setup %1</source>
        <translation>装夹 %1</translation>
    </message>
    <message>
        <source>Alternative %1: every operation of chain %2 is switched off. Switch one on, or pin another chain instead.</source>
        <translation>备选方案 %1：加工链 %2 的工步已全部停用。请启用其中一个，或改为锁定另一条加工链。</translation>
    </message>
    <message>
        <source>Every operation is switched off.</source>
        <translation>所有工步都已停用。</translation>
    </message>
    <message>
        <source>Operation %1 runs only on %2.</source>
        <translation>工步 %1 只能在 %2 上加工。</translation>
    </message>
    <message>
        <source>Operation %1 runs only on %2, with no setup.</source>
        <translation>工步 %1 只能在 %2 上加工，且不使用装夹。</translation>
    </message>
    <message>
        <source>Operation %1 runs only on %2, in %3 or with no setup.</source>
        <translation>工步 %1 只能在 %2 上加工，使用装夹 %3 或不使用装夹。</translation>
    </message>
    <message>
        <source>Operation %1 runs only on %2, in %3.</source>
        <translation>工步 %1 只能在 %2 上用装夹 %3 加工。</translation>
    </message>
    <message>
        <source>%1 It is pinned.</source>
        <translation>%1该工步已锁定。</translation>
    </message>
    <message>
        <source>Operation %1 comes before %2.</source>
        <translation>工步 %1 必须先于 %2。</translation>
    </message>
    <message>
        <source>No chain of alternative %1 avoids the conflict.</source>
        <translation>备选方案 %1 的任何加工链都无法避开此冲突。</translation>
    </message>
    <message>
        <source>No route exists: the rule below cannot be kept.</source>
        <translation>不存在可行的工艺路线：下面这条规则无法满足。</translation>
    </message>
    <message>
        <source>No route exists: the %1 rules below conflict, and no fewer rules do.</source>
        <translation>不存在可行的工艺路线：下面 %1 条规则相互冲突，且没有更小的冲突组合。</translation>
    </message>
    <message>
        <source>No route exists: the %1 rules below conflict. With more time, fewer may be found that do.</source>
        <translation>不存在可行的工艺路线：下面 %1 条规则相互冲突。延长时间也许能找到更小的冲突组合。</translation>
    </message>
    <message>
        <source>No route found, though one may exist. Allow more time, or leave out a group or a setup&apos;s “Only until” to see which rule is hard to keep.</source>
        <translation>未找到工艺路线，但它可能存在。请延长时间，或去掉某个工步组或装夹的“截止工步”，看看哪条规则难以满足。</translation>
    </message>
    <message>
        <source>No route found, though one may exist.</source>
        <translation>未找到工艺路线，但它可能存在。</translation>
    </message>
    <message>
        <source>No route exists.</source>
        <translation>不存在可行的工艺路线。</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1和%2</translation>
    </message>
    <message>
        <source>Keeping %1 in one clamping</source>
        <translation>在一次安装中完成%1</translation>
    </message>
    <message>
        <source>Keeping %1 on one machine</source>
        <translation>在同一机床上完成%1</translation>
    </message>
    <message>
        <source>Using setup %1 only after %2</source>
        <translation>装夹 %1 只在%2之后使用</translation>
    </message>
    <message>
        <source>Using setup %1 only until %2</source>
        <translation>装夹 %1 只用到%2为止</translation>
    </message>
    <message>
        <source>%1 costs nothing</source>
        <translation>%1，不增加代价</translation>
    </message>
    <message>
        <source>%1 costs %2</source>
        <translation>%1，代价增加 %2</translation>
    </message>
    <message>
        <source>Without group %1</source>
        <translation>去掉工步组 %1</translation>
    </message>
    <message>
        <source>Setup %1 from the start</source>
        <translation>装夹 %1 从一开始就可用</translation>
    </message>
    <message>
        <source>Setup %1 to the end</source>
        <translation>装夹 %1 一直可用到最后</translation>
    </message>
    <message>
        <source>In one clamping</source>
        <translation>一次安装</translation>
    </message>
    <message>
        <source>On one machine</source>
        <translation>同一机床</translation>
    </message>
    <message>
        <source>an earlier row of group %1 says otherwise.</source>
        <translation>与工步组 %1 前面的行不一致。</translation>
    </message>
    <message>
        <source>These keys came from a file of version 1 and are not used: %1. They are saved with “_” after their names.</source>
        <translation>以下键来自版本 1 的文件，未被使用：%1。保存时会在其名称后加上“_”。</translation>
    </message>
    <message>
        <source>Deriving removes operation %1, so it leaves this rule. Put what replaces it there: %2</source>
        <translation>生成工步会删除工步 %1，它将退出下面这条规则。请把取代它的工步加入其中：%2</translation>
    </message>
    <message>
        <source>%1 Not available: %2.</source>
        <translation>%1不可用：%2。</translation>
    </message>
    <message>
        <source>Tools to buy:</source>
        <translation>待购刀具：</translation>
    </message>
    <message>
        <source>--add-tools adds the standard tools that the shop lacks: %1.</source>
        <translation>--add-tools 可添加车间缺少的标准刀具：%1。</translation>
    </message>
    <message>
        <source>Add the standard tools that the shop lacks, as tools to buy</source>
        <translation>添加车间缺少的标准刀具，并标为待购</translation>
    </message>
    <message>
        <source>Write the process card, the steps, the plan, all tables or ERP rows</source>
        <translation>导出工艺卡片、工步明细、工艺规程、全部数据表或 ERP 数据</translation>
    </message>
    <message>
        <source>The file to write: the card as .pdf or .xlsx, the steps as .csv, the plan as .json</source>
        <translation>要写入的文件：工艺卡片用 .pdf 或 .xlsx，工步明细用 .csv，工艺规程用 .json</translation>
    </message>
    <message>
        <source>expected the three numbers [x, y, z], found %1.</source>
        <translation>应为三个数 [x, y, z]，实际为 %1。</translation>
    </message>
    <message>
        <source>%1 is read as %2, since its size is that of a thread.</source>
        <translation>%1 的尺寸是螺纹规格，因此读作%2。</translation>
    </message>
    <message>
        <source>Fit or limits</source>
        <translation>公差带或极限偏差</translation>
    </message>
    <message>
        <source>Upper deviation</source>
        <translation>上偏差</translation>
    </message>
    <message>
        <source>Lower deviation</source>
        <translation>下偏差</translation>
    </message>
    <message>
        <source>Geometric tolerances</source>
        <translation>几何公差</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>原点</translation>
    </message>
    <message>
        <source>Origin X</source>
        <translation>原点 X</translation>
    </message>
    <message>
        <source>Origin Y</source>
        <translation>原点 Y</translation>
    </message>
    <message>
        <source>Origin Z</source>
        <translation>原点 Z</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>轴向</translation>
    </message>
    <message>
        <source>Thread</source>
        <translation>螺纹</translation>
    </message>
    <message>
        <source>End diameter</source>
        <translation>末端直径</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>倒圆</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模数</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>齿数</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Internal</source>
        <translation>内表面</translation>
    </message>
    <message>
        <source>the blank needs a kind, such as bar or casting.</source>
        <translation>须指定毛坯种类，如棒料或铸件。</translation>
    </message>
    <message>
        <source>Kind of blank</source>
        <translation>毛坯种类</translation>
    </message>
    <message>
        <source>Blank length</source>
        <translation>毛坯长度</translation>
    </message>
    <message>
        <source>Blank width</source>
        <translation>毛坯宽度</translation>
    </message>
    <message>
        <source>Blank height</source>
        <translation>毛坯高度</translation>
    </message>
    <message>
        <source>Blank bore</source>
        <translation>毛坯内径</translation>
    </message>
    <message>
        <source>Stock on each surface</source>
        <translation>单边余量</translation>
    </message>
    <message>
        <source>Blank weight in kg</source>
        <translation>毛坯重量（kg）</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>控制方式</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>轴数</translation>
    </message>
    <message>
        <source>Index table</source>
        <translation>分度工作台</translation>
    </message>
    <message>
        <source>Driven tools</source>
        <translation>动力刀具</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>最大回转直径</translation>
    </message>
    <message>
        <source>Travel</source>
        <translation>行程</translation>
    </message>
    <message>
        <source>Spindle speeds</source>
        <translation>主轴各级转速</translation>
    </message>
    <message>
        <source>Finest tolerance</source>
        <translation>最小几何公差</translation>
    </message>
    <message>
        <source>To buy</source>
        <translation>待购</translation>
    </message>
    <message>
        <source>Workholding</source>
        <translation>夹具</translation>
    </message>
    <message>
        <source>Locates on</source>
        <translation>定位基准</translation>
    </message>
    <message>
        <source>Fine turn</source>
        <translation>精细车</translation>
    </message>
    <message>
        <source>Rough groove</source>
        <translation>粗车槽</translation>
    </message>
    <message>
        <source>Cut recess</source>
        <translation>切内槽</translation>
    </message>
    <message>
        <source>Rough back-face</source>
        <translation>粗镗内端面</translation>
    </message>
    <message>
        <source>Finish back-face</source>
        <translation>精镗内端面</translation>
    </message>
    <message>
        <source>Fine bore</source>
        <translation>精细镗</translation>
    </message>
    <message>
        <source>Polish</source>
        <translation>抛光</translation>
    </message>
    <message>
        <source>Drill centre hole</source>
        <translation>钻中心孔</translation>
    </message>
    <message>
        <source>Lap centre hole</source>
        <translation>修研中心孔</translation>
    </message>
    <message>
        <source>Countersink hole</source>
        <translation>锪锥孔</translation>
    </message>
    <message>
        <source>Turn radius</source>
        <translation>车圆角</translation>
    </message>
    <message>
        <source>Mill radius</source>
        <translation>铣圆角</translation>
    </message>
    <message>
        <source>Turn thread</source>
        <translation>车螺纹</translation>
    </message>
    <message>
        <source>Rough slot</source>
        <translation>粗插</translation>
    </message>
    <message>
        <source>Cut on the slotter</source>
        <translation>插</translation>
    </message>
    <message>
        <source>Broach</source>
        <translation>拉</translation>
    </message>
    <message>
        <source>Rough hob</source>
        <translation>粗滚齿</translation>
    </message>
    <message>
        <source>Hob</source>
        <translation>滚齿</translation>
    </message>
    <message>
        <source>Rough shape teeth</source>
        <translation>粗插齿</translation>
    </message>
    <message>
        <source>Shape teeth</source>
        <translation>插齿</translation>
    </message>
    <message>
        <source>Grind teeth</source>
        <translation>磨齿</translation>
    </message>
    <message>
        <source>n = %1 r/min, the lowest of the machine&apos;s speeds, so vc = %2 m/min</source>
        <translation>n = %1 r/min，即机床最低一级转速，故 vc = %2 m/min</translation>
    </message>
    <message>
        <source>n = %1 r/min, the next lower of the machine&apos;s speeds, so vc = %2 m/min</source>
        <translation>n = %1 r/min，取机床相邻较低一级转速，故 vc = %2 m/min</translation>
    </message>
    <message>
        <source>n = %1 r/min, the spindle&apos;s top speed, so vc = %2 m/min</source>
        <translation>n = %1 r/min，即主轴最高转速，故 vc = %2 m/min</translation>
    </message>
    <message>
        <source>n = %1 strokes a minute, the ram&apos;s top speed</source>
        <translation>n = %1 行程/min，即滑枕最高往复次数</translation>
    </message>
    <message>
        <source>L = %1 + lead-in %2 + overrun %3 = %4 mm</source>
        <translation>L = %1 + 切入 %2 + 切出 %3 = %4 mm</translation>
    </message>
    <message>
        <source>Operation %1 has no edge, so a route could put it anywhere. Draw its edges, or give it a feature and a stage.</source>
        <translation>工步 %1 没有任何约束，可能被排在路线的任意位置。请为它添加约束，或指定特征和加工阶段。</translation>
    </message>
    <message>
        <source>%1 is the class of an internal thread.</source>
        <translation>%1 是内螺纹的公差带。</translation>
    </message>
    <message>
        <source>%1 is the class of an external thread.</source>
        <translation>%1 是外螺纹的公差带。</translation>
    </message>
    <message>
        <source>%1 is no class of thread, such as 6H, 6g or 2B.</source>
        <translation>%1 不是螺纹公差带（如 6H、6g 或 2B）。</translation>
    </message>
    <message>
        <source>%1 is no ISO 286 class, such as H7 or k6.</source>
        <translation>%1 不是 ISO 286 公差带（如 H7 或 k6）。</translation>
    </message>
    <message>
        <source>%1 is the class of a hole; that of a shaft has small letters.</source>
        <translation>%1 是孔的公差带；轴的公差带用小写字母。</translation>
    </message>
    <message>
        <source>%1 is the class of a shaft; that of a hole or a slot has capitals.</source>
        <translation>%1 是轴的公差带；孔或槽的公差带用大写字母。</translation>
    </message>
    <message>
        <source>the fit %1 needs a diameter or a width.</source>
        <translation>公差带 %1 需要有直径或宽度。</translation>
    </message>
    <message>
        <source>ISO 286 has no class %1 at %2 mm, so give its limits.</source>
        <translation>ISO 286 在 %2 mm 处没有公差带 %1，请直接给出极限偏差。</translation>
    </message>
    <message>
        <source>%1 is %2, which disagrees with the limits %3.</source>
        <translation>%1 即 %2，与极限偏差 %3 不符。</translation>
    </message>
    <message>
        <source>the upper deviation, %1, must lie above the lower, %2.</source>
        <translation>上偏差 %1 必须大于下偏差 %2。</translation>
    </message>
    <message>
        <source>the limits %1 are too wide to be meant; deviations are in mm, not µm.</source>
        <translation>极限偏差 %1 过大，疑为误填；偏差的单位是 mm，不是 µm。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a list of numbers.</source>
        <translation>“%1”不是一组数字。</translation>
    </message>
    <message>
        <source>Give at most %1 numbers.</source>
        <translation>最多填写 %1 个数。</translation>
    </message>
    <message>
        <source>Each of the numbers must be above zero.</source>
        <translation>每个数都必须大于零。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a point. Write x, y and z with spaces between them, as in 40 0 12.5.</source>
        <translation>“%1”不是点的坐标。请写出 x、y、z，用空格分隔，如 40 0 12.5。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a direction. Write it as +X or -Z, or as three numbers such as 0 1 1.</source>
        <translation>“%1”不是方向。请写成 +X、-Z，或三个数，如 0 1 1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a class of fit nor a pair of deviations. Write it as H7, k6, +0.021/0 or ±0.1.</source>
        <translation>“%1”既不是公差带代号，也不是上下偏差。请写成 H7、k6、+0.021/0 或 ±0.1。</translation>
    </message>
    <message>
        <source>A feature that has a diameter takes its fit or limits on that.</source>
        <translation>有直径的特征，其公差带或极限偏差标注在直径上。</translation>
    </message>
    <message>
        <source>A tolerance needs a value above zero and then its datums, as in &quot;runout 0.02 A B&quot;.</source>
        <translation>几何公差须先写大于零的公差值，再写基准，如“圆跳动 0.02 A B”。</translation>
    </message>
    <message>
        <source>There is no feature %1. Name a datum by the id or the name of its feature.</source>
        <translation>没有特征 %1。请用特征的编号或名称指定基准。</translation>
    </message>
    <message>
        <source>A feature has at most %1 tolerances.</source>
        <translation>一个特征最多有 %1 项几何公差。</translation>
    </message>
    <message>
        <source>Taper</source>
        <translation>锥面</translation>
    </message>
    <message>
        <source>Gear teeth</source>
        <translation>轮齿</translation>
    </message>
    <message>
        <source>Spline</source>
        <translation>花键</translation>
    </message>
    <message>
        <source>Uncut</source>
        <translation>不加工</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>实心</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no chamfer. Write its size, or left and right as 1/0.</source>
        <translation>“%1”不是倒角。请填写倒角尺寸，或按左/右写成 1/0。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no keyway. Write width × depth, as in 12x3.3 JS9.</source>
        <translation>“%1”不是键槽。请按宽 × 深填写，如 12x3.3 JS9。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no keyway. Write width × length × depth, as in 12x45x5 N9.</source>
        <translation>“%1”不是键槽。请按宽 × 长 × 深填写，如 12x45x5 N9。</translation>
    </message>
    <message>
        <source>No standard key is %1 mm wide, so give the depth too.</source>
        <translation>没有宽 %1 mm 的标准键，请同时给出槽深。</translation>
    </message>
    <message>
        <source>give its diameter.</source>
        <translation>请给出直径。</translation>
    </message>
    <message>
        <source>give its length.</source>
        <translation>请给出长度。</translation>
    </message>
    <message>
        <source>a taper needs another diameter at its right end.</source>
        <translation>锥面的右端须有另一个直径。</translation>
    </message>
    <message>
        <source>give the number of teeth, or the module.</source>
        <translation>请给出齿数或模数。</translation>
    </message>
    <message>
        <source>it cannot have a keyway.</source>
        <translation>该段不能有键槽。</translation>
    </message>
    <message>
        <source>a groove needs a diameter or a thread beside it.</source>
        <translation>环槽旁须有圆柱面或螺纹。</translation>
    </message>
    <message>
        <source>give the diameter of the groove&apos;s floor, which is cut into Ø%1.</source>
        <translation>请给出槽底直径，该槽开在 Ø%1 上。</translation>
    </message>
    <message>
        <source>the keyway does not fit on it.</source>
        <translation>该段容纳不下键槽。</translation>
    </message>
    <message>
        <source>there is no shoulder at its right end.</source>
        <translation>该段右端没有台肩。</translation>
    </message>
    <message>
        <source>only one section can take the rest of the length, so give this one&apos;s.</source>
        <translation>只能有一段取剩余长度，请给出该段的长度。</translation>
    </message>
    <message>
        <source>the bore is longer than the part, which has %1 mm.</source>
        <translation>内孔长度超过了零件总长 %1 mm。</translation>
    </message>
    <message>
        <source>it breaks through the outside.</source>
        <translation>该段穿破了外表面。</translation>
    </message>
    <message>
        <source>it is wider than the way in. If it is a recess, make it a groove.</source>
        <translation>该段直径大于入口。如果是内槽，请把类别改为环槽。</translation>
    </message>
    <message>
        <source>its origin is more than %1 mm from zero.</source>
        <translation>其原点距零点超过 %1 mm。</translation>
    </message>
    <message>
        <source>its axis has no direction.</source>
        <translation>其轴向没有方向。</translation>
    </message>
    <message>
        <source>it has an origin, so give its axis too.</source>
        <translation>已给出原点，请同时给出轴向。</translation>
    </message>
    <message>
        <source>it is turned, so give its origin as well as its axis.</source>
        <translation>它是车削表面，除轴向外还须给出原点。</translation>
    </message>
    <message>
        <source>the two ends of a part are cut in different clampings, so give each a feature of its own.</source>
        <translation>零件两端在不同的安装中加工，请各建一个特征。</translation>
    </message>
    <message>
        <source>a geometric tolerance of %1 mm is impossible.</source>
        <translation>几何公差不可能是 %1 mm。</translation>
    </message>
    <message>
        <source>a geometric tolerance needs a datum.</source>
        <translation>几何公差需要基准。</translation>
    </message>
    <message>
        <source>The part has no blank, so its route begins with no sawing, forging or casting.</source>
        <translation>零件没有毛坯，因此工艺路线开头没有下料、锻造或铸造。</translation>
    </message>
    <message>
        <source>The blank has a size of %1, which is impossible.</source>
        <translation>毛坯尺寸不可能是 %1。</translation>
    </message>
    <message>
        <source>The bore of the blank must be smaller than its diameter.</source>
        <translation>毛坯的内径必须小于外径。</translation>
    </message>
    <message>
        <source>The blank is %1 mm long, but the part is %2 mm long.</source>
        <translation>毛坯长 %1 mm，而零件长 %2 mm。</translation>
    </message>
    <message>
        <source>it has no axis and names no setup, so reaching it costs nothing.</source>
        <translation>未给出轴向，也未指定装夹，因此不计装夹成本。</translation>
    </message>
    <message>
        <source>the thread &quot;%1&quot; is not understood. Write it as M16x1.5, 1/4-20 UNC, G1/2, Rc1/4 or 3/8 NPT, or give only its diameter and pitch.</source>
        <translation>无法识别螺纹“%1”。请写成 M16x1.5、1/4-20 UNC、G1/2、Rc1/4 或 3/8 NPT，或只给出直径和螺距。</translation>
    </message>
    <message>
        <source>the thread %1 has a diameter of %2 mm.</source>
        <translation>螺纹 %1 的直径是 %2 mm。</translation>
    </message>
    <message>
        <source>the thread %1 has a pitch of %2 mm.</source>
        <translation>螺纹 %1 的螺距是 %2 mm。</translation>
    </message>
    <message>
        <source>the teeth must be a whole number from %1 to %2.</source>
        <translation>齿数必须是 %1 至 %2 的整数。</translation>
    </message>
    <message>
        <source>give its diameter, or the name of its thread.</source>
        <translation>请给出直径或螺纹代号。</translation>
    </message>
    <message>
        <source>the two diameters of a taper must differ.</source>
        <translation>锥面两端的直径必须不同。</translation>
    </message>
    <message>
        <source>the angle of a countersink runs from 10° to 170°.</source>
        <translation>锥形沉孔的角度应在 10° 至 170° 之间。</translation>
    </message>
    <message>
        <source>the countersink must be wider than the hole.</source>
        <translation>锥形沉孔的直径必须大于孔径。</translation>
    </message>
    <message>
        <source>radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>give two of the module, the number of teeth and the tip diameter.</source>
        <translation>请给出模数、齿数和齿顶圆直径中的两项。</translation>
    </message>
    <message>
        <source>give the length or the area of the profile.</source>
        <translation>请给出轮廓的长度或面积。</translation>
    </message>
    <message>
        <source>an area of %1 mm² is impossible.</source>
        <translation>面积不可能是 %1 mm²。</translation>
    </message>
    <message>
        <source>end diameter</source>
        <translation>末端直径</translation>
    </message>
    <message>
        <source>module</source>
        <translation>模数</translation>
    </message>
    <message>
        <source>Centre hole</source>
        <translation>中心孔</translation>
    </message>
    <message>
        <source>External thread</source>
        <translation>外螺纹</translation>
    </message>
    <message>
        <source>Internal groove</source>
        <translation>内槽</translation>
    </message>
    <message>
        <source>Internal keyway</source>
        <translation>内键槽</translation>
    </message>
    <message>
        <source>Countersink</source>
        <translation>锥形沉孔</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>It does not end by tapping or turning the thread.</source>
        <translation>它的最后一步不是攻螺纹或车螺纹。</translation>
    </message>
    <message>
        <source>no workholding of the shop holds the part for &quot;%1&quot; on %2</source>
        <translation>车间没有能在 %2 上装夹零件进行“%1”的夹具</translation>
    </message>
    <message>
        <source>locates on the blank</source>
        <translation>以毛坯面定位</translation>
    </message>
    <message>
        <source>locates on %1</source>
        <translation>以 %1 定位</translation>
    </message>
    <message>
        <source>in one clamping: %1</source>
        <translation>一次安装：%1</translation>
    </message>
    <message>
        <source>to buy</source>
        <translation>待购</translation>
    </message>
    <message>
        <source>gear grade %1</source>
        <translation>齿轮精度 %1 级</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>it lies off the axis on which the part is turned, and no chain that mills it reaches %1</source>
        <translation>它不在零件的车削轴线上，而铣削加工链都达不到 %1</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>× diameter</source>
        <translation>倍直径</translation>
    </message>
    <message>
        <source>Lead-in before a cut</source>
        <translation>切入长度</translation>
    </message>
    <message>
        <source>Overrun after a cut that runs out</source>
        <translation>切出长度（可切通时）</translation>
    </message>
    <message>
        <source>Length of a drill&apos;s point</source>
        <translation>钻尖长度</translation>
    </message>
    <message>
        <source>Beginning a step, by hand</source>
        <translation>工步起始操作，普通机床</translation>
    </message>
    <message>
        <source>Beginning a step, CNC</source>
        <translation>工步起始操作，数控机床</translation>
    </message>
    <message>
        <source>Approach and return for each pass, by hand</source>
        <translation>每次走刀的进退刀，普通机床</translation>
    </message>
    <message>
        <source>Approach and return for each pass, CNC</source>
        <translation>每次走刀的进退刀，数控机床</translation>
    </message>
    <message>
        <source>Gauging a close size, by hand</source>
        <translation>测量精密尺寸，普通机床</translation>
    </message>
    <message>
        <source>Gauging a close size, CNC</source>
        <translation>测量精密尺寸，数控机床</translation>
    </message>
    <message>
        <source>Preparing a step, once a batch, by hand</source>
        <translation>工步准终（每批一次），普通机床</translation>
    </message>
    <message>
        <source>Preparing a step, once a batch, CNC</source>
        <translation>工步准终（每批一次），数控机床</translation>
    </message>
    <message>
        <source>Stock on one side that roughing leaves</source>
        <translation>粗加工后留的单边余量</translation>
    </message>
    <message>
        <source>Stock on one side that semi-finishing leaves</source>
        <translation>半精加工后留的单边余量</translation>
    </message>
    <message>
        <source>Stock on one side for a fine cut after finishing</source>
        <translation>精加工后留给精细加工的单边余量</translation>
    </message>
    <message>
        <source>Stock on one side for grinding</source>
        <translation>单边磨削余量</translation>
    </message>
    <message>
        <source>Stock on one side for a second grinding</source>
        <translation>第二次磨削的单边余量</translation>
    </message>
    <message>
        <source>Largest tool in a drill press</source>
        <translation>钻床可用的最大刀具直径</translation>
    </message>
    <message>
        <source>Servicing and rest</source>
        <translation>宽放（布置工作地与休息）</translation>
    </message>
    <message>
        <source>Heaviest part that loads in the usual time</source>
        <translation>按常规时间装卸的最大零件重量</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>Length that a sawn blank has to spare</source>
        <translation>下料长度余量</translation>
    </message>
    <message>
        <source>A tolerance is at least this many times the workholding&apos;s repeat</source>
        <translation>公差至少为夹具重复定位精度的倍数</translation>
    </message>
    <message>
        <source>Up to this tolerance to a ground datum, a surface is ground too</source>
        <translation>对磨削基准的公差不大于此值时，该表面也磨削</translation>
    </message>
    <message>
        <source>A wall is thin below</source>
        <translation>壁厚小于此值视为薄壁</translation>
    </message>
    <message>
        <source>Longest overhang of a chucked part or a boring bar</source>
        <translation>卡盘夹持的零件或镗杆的最大悬伸</translation>
    </message>
    <message>
        <source>Shortest length that a chuck grips</source>
        <translation>卡盘的最短夹持长度</translation>
    </message>
    <message>
        <source>the only way found to hold the part</source>
        <translation>找到的唯一装夹方式</translation>
    </message>
    <message>
        <source>indexed about %1</source>
        <translation>绕 %1 分度</translation>
    </message>
    <message>
        <source>on an angle plate, indexed about %1</source>
        <translation>装在角铁上，绕 %1 分度</translation>
    </message>
    <message>
        <source>on five axes</source>
        <translation>五轴加工</translation>
    </message>
    <message>
        <source>turning about %1</source>
        <translation>绕 %1 回转</translation>
    </message>
    <message>
        <source>tool from %1</source>
        <translation>从 %1 向进刀</translation>
    </message>
    <message>
        <source>Three-jaw chuck</source>
        <translation>三爪卡盘</translation>
    </message>
    <message>
        <source>Chuck with bored soft jaws</source>
        <translation>软爪卡盘</translation>
    </message>
    <message>
        <source>Collet</source>
        <translation>弹簧夹头</translation>
    </message>
    <message>
        <source>Four-jaw chuck, trued</source>
        <translation>四爪卡盘找正</translation>
    </message>
    <message>
        <source>Chuck and tailstock centre</source>
        <translation>一夹一顶</translation>
    </message>
    <message>
        <source>Between centres, with a dog</source>
        <translation>两顶尖加鸡心夹头</translation>
    </message>
    <message>
        <source>Mandrel</source>
        <translation>心轴</translation>
    </message>
    <message>
        <source>V-blocks with an end stop</source>
        <translation>V 形块加端面挡块</translation>
    </message>
    <message>
        <source>Dividing head</source>
        <translation>分度头</translation>
    </message>
    <message>
        <source>Spigot fixture, clamped endwise</source>
        <translation>止口夹具，轴向压紧</translation>
    </message>
    <message>
        <source>Vise</source>
        <translation>平口钳</translation>
    </message>
    <message>
        <source>Straps, set to scribed lines</source>
        <translation>压板，划线找正</translation>
    </message>
    <message>
        <source>Straps and stops</source>
        <translation>压板加挡块</translation>
    </message>
    <message>
        <source>Plane and two pins</source>
        <translation>一面两销</translation>
    </message>
    <message>
        <source>Faceplate with an angle plate</source>
        <translation>花盘角铁</translation>
    </message>
    <message>
        <source>Magnetic chuck</source>
        <translation>电磁吸盘</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>下料</translation>
    </message>
    <message>
        <source>Forge</source>
        <translation>锻造</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>正火</translation>
    </message>
    <message>
        <source>Cast</source>
        <translation>铸造</translation>
    </message>
    <message>
        <source>Fettle</source>
        <translation>清砂</translation>
    </message>
    <message>
        <source>Normalise and temper</source>
        <translation>正火加回火</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>时效</translation>
    </message>
    <message>
        <source>Mark out</source>
        <translation>划线</translation>
    </message>
    <message>
        <source>Inspect the gear blank</source>
        <translation>齿坯检验</translation>
    </message>
    <message>
        <source>Deburr</source>
        <translation>去毛刺</translation>
    </message>
    <message>
        <source>Check the hardness</source>
        <translation>硬度检验</translation>
    </message>
    <message>
        <source>Wash</source>
        <translation>清洗</translation>
    </message>
    <message>
        <source>Final inspection</source>
        <translation>终检</translation>
    </message>
    <message>
        <source>run-out</source>
        <translation>圆跳动</translation>
    </message>
    <message>
        <source>coaxiality</source>
        <translation>同轴度</translation>
    </message>
    <message>
        <source>perpendicularity</source>
        <translation>垂直度</translation>
    </message>
    <message>
        <source>parallelism</source>
        <translation>平行度</translation>
    </message>
    <message>
        <source>position</source>
        <translation>位置度</translation>
    </message>
    <message>
        <source>symmetry</source>
        <translation>对称度</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>棒料</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>管料</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>板料</translation>
    </message>
    <message>
        <source>Forging</source>
        <translation>锻件</translation>
    </message>
    <message>
        <source>Casting</source>
        <translation>铸件</translation>
    </message>
    <message>
        <source>Chuck</source>
        <translation>卡盘</translation>
    </message>
    <message>
        <source>Chuck and centre</source>
        <translation>一夹一顶</translation>
    </message>
    <message>
        <source>Centres</source>
        <translation>两顶尖</translation>
    </message>
    <message>
        <source>V-block</source>
        <translation>V 形块</translation>
    </message>
    <message>
        <source>Spigot</source>
        <translation>止口</translation>
    </message>
    <message>
        <source>Straps</source>
        <translation>压板</translation>
    </message>
    <message>
        <source>Faceplate</source>
        <translation>花盘</translation>
    </message>
    <message>
        <source>Any surface</source>
        <translation>任意表面</translation>
    </message>
    <message>
        <source>Raw surfaces</source>
        <translation>毛坯面</translation>
    </message>
    <message>
        <source>Machined surfaces</source>
        <translation>已加工面</translation>
    </message>
    <message>
        <source>On the blank</source>
        <translation>毛坯阶段</translation>
    </message>
    <message>
        <source>Before cutting teeth</source>
        <translation>切齿前</translation>
    </message>
    <message>
        <source>After cutting</source>
        <translation>切削后</translation>
    </message>
    <message>
        <source>After hardening</source>
        <translation>淬火后</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>最后</translation>
    </message>
    <message>
        <source>Setup %1: %2</source>
        <translation>装夹 %1：%2</translation>
    </message>
    <message>
        <source>Feature %1: no order of clampings was found in which operation %2 has its locating surfaces. Name its setup.</source>
        <translation>特征 %1：找不到能让工步 %2 具备定位基准面的安装顺序。请为它指定装夹。</translation>
    </message>
    <message>
        <source>No way was found to meet a tolerance. %1</source>
        <translation>有一项公差找不到保证的方法。%1</translation>
    </message>
    <message>
        <source>met by finishing them in one clamping.</source>
        <translation>由一次安装中完成精加工保证。</translation>
    </message>
    <message>
        <source>not met. They are not finished in one clamping, nor located on one another or on a common datum in workholding that repeats to %1 mm.</source>
        <translation>未能保证。它们既不在一次安装中完成精加工，也没有用重复定位精度达 %1 mm 的夹具互为基准或以统一基准定位。</translation>
    </message>
    <message>
        <source>met by locating on %1 (%2, repeats to %3 mm).</source>
        <translation>由以 %1 定位保证（%2，重复定位精度 %3 mm）。</translation>
    </message>
    <message>
        <source>met from the common datum %1 (%2, repeats to %3 mm).</source>
        <translation>由统一基准 %1 保证（%2，重复定位精度 %3 mm）。</translation>
    </message>
    <message>
        <source>%1, %2 %3 to %4: %5</source>
        <translation>%1 对 %4 的%2 %3：%5</translation>
    </message>
    <message>
        <source>left end out</source>
        <translation>左端朝外</translation>
    </message>
    <message>
        <source>right end out</source>
        <translation>右端朝外</translation>
    </message>
    <message>
        <source>%1, with the tailstock once the centre hole is drilled</source>
        <translation>%1，钻中心孔后用尾座顶尖顶住</translation>
    </message>
    <message>
        <source>the part stands %1 mm out of a chuck on Ø%2. Use a steady, or give that end a centre hole.</source>
        <translation>夹持 Ø%2 时零件伸出卡盘 %1 mm。请使用中心架，或在该端加中心孔。</translation>
    </message>
    <message>
        <source>the blank needs %1 mm more than the part&apos;s length to be gripped by.</source>
        <translation>毛坯须比零件长 %1 mm，用作夹头。</translation>
    </message>
    <message>
        <source>jaws in the bore, %1</source>
        <translation>反撑内孔，%1</translation>
    </message>
    <message>
        <source>indexed about its axis</source>
        <translation>绕自身轴线分度</translation>
    </message>
    <message>
        <source>driven at the right end</source>
        <translation>拨动右端</translation>
    </message>
    <message>
        <source>driven at the left end</source>
        <translation>拨动左端</translation>
    </message>
    <message>
        <source>The standard stage &quot;%1&quot; is left out: %2.</source>
        <translation>标准工序“%1”未安排：%2。</translation>
    </message>
    <message>
        <source>Face mill Ø%1</source>
        <translation>面铣刀 Ø%1</translation>
    </message>
    <message>
        <source>End mill Ø%1</source>
        <translation>立铣刀 Ø%1</translation>
    </message>
    <message>
        <source>Chamfer mill Ø%1</source>
        <translation>倒角铣刀 Ø%1</translation>
    </message>
    <message>
        <source>Twist drill Ø%1</source>
        <translation>麻花钻 Ø%1</translation>
    </message>
    <message>
        <source>Core drill Ø%1</source>
        <translation>扩孔钻 Ø%1</translation>
    </message>
    <message>
        <source>Counterbore Ø%1</source>
        <translation>锪钻 Ø%1</translation>
    </message>
    <message>
        <source>Reamer Ø%1</source>
        <translation>铰刀 Ø%1</translation>
    </message>
    <message>
        <source>Boring bar from Ø%1</source>
        <translation>镗刀（最小孔径 Ø%1）</translation>
    </message>
    <message>
        <source>Turning tool 95°</source>
        <translation>95° 车刀</translation>
    </message>
    <message>
        <source>Grooving tool %1 mm</source>
        <translation>切槽刀 %1 mm</translation>
    </message>
    <message>
        <source>Surface wheel Ø%1</source>
        <translation>平面磨砂轮 Ø%1</translation>
    </message>
    <message>
        <source>Cylindrical wheel Ø%1</source>
        <translation>外圆磨砂轮 Ø%1</translation>
    </message>
    <message>
        <source>Internal wheel Ø%1</source>
        <translation>内圆磨砂轮 Ø%1</translation>
    </message>
    <message>
        <source>Centre drill Ø%1</source>
        <translation>中心钻 Ø%1</translation>
    </message>
    <message>
        <source>Centre lap 60°</source>
        <translation>60° 研磨顶尖</translation>
    </message>
    <message>
        <source>Countersink Ø%1</source>
        <translation>锥面锪钻 Ø%1</translation>
    </message>
    <message>
        <source>Threading tool</source>
        <translation>螺纹车刀</translation>
    </message>
    <message>
        <source>Internal threading tool from Ø%1</source>
        <translation>内螺纹车刀（最小孔径 Ø%1）</translation>
    </message>
    <message>
        <source>Internal grooving tool %1 mm</source>
        <translation>内切槽刀 %1 mm</translation>
    </message>
    <message>
        <source>Radius cutter Ø%1</source>
        <translation>圆角铣刀 Ø%1</translation>
    </message>
    <message>
        <source>Slotting tool %1 mm</source>
        <translation>插刀 %1 mm</translation>
    </message>
    <message>
        <source>Hob, module %1</source>
        <translation>齿轮滚刀 m%1</translation>
    </message>
    <message>
        <source>Spline hob</source>
        <translation>花键滚刀</translation>
    </message>
    <message>
        <source>Shaper cutter, module %1</source>
        <translation>插齿刀 m%1</translation>
    </message>
    <message>
        <source>Gear grinding wheel Ø%1</source>
        <translation>磨齿砂轮 Ø%1</translation>
    </message>
    <message>
        <source>Polishing wheel</source>
        <translation>抛光轮</translation>
    </message>
    <message>
        <source>Tap %1</source>
        <translation>丝锥 %1</translation>
    </message>
    <message>
        <source>%1, long</source>
        <translation>加长%1</translation>
    </message>
    <message>
        <source>CNC</source>
        <translation>数控</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>普通机床</translation>
    </message>
    <message>
        <source>Auxiliary time (%1) = beginning %2 + passes %3 × %4 + gauging %5 = %6 s</source>
        <translation>辅助时间（%1）= 起始操作 %2 + 走刀 %3 × %4 + 测量 %5 = %6 秒</translation>
    </message>
    <message>
        <source>Preparation (%1) = %2 s, once a batch</source>
        <translation>准终时间（%1）= %2 秒，每批一次</translation>
    </message>
    <message>
        <source>no left-hand taper tap</source>
        <translation>没有左旋锥管螺纹丝锥</translation>
    </message>
    <message>
        <source>no grinding wheel can enter it</source>
        <translation>没有能进入其中的砂轮</translation>
    </message>
    <message>
        <source>a broach needs a way through the bore</source>
        <translation>拉刀须能穿过内孔</translation>
    </message>
    <message>
        <source>it lies off the axis on which the part is turned</source>
        <translation>它不在零件的车削轴线上</translation>
    </message>
    <message>
        <source>no tool for so deep a groove passes the bore</source>
        <translation>能切这么深的槽的刀具都进不了内孔</translation>
    </message>
    <message>
        <source>Deburring</source>
        <translation>去毛刺</translation>
    </message>
    <message>
        <source>Washing</source>
        <translation>清洗</translation>
    </message>
    <message>
        <source>Plating</source>
        <translation>表面处理</translation>
    </message>
    <message>
        <source>Bench work</source>
        <translation>钳工</translation>
    </message>
    <message>
        <source>alloy steel</source>
        <translation>合金钢</translation>
    </message>
    <message>
        <source>bronze</source>
        <translation>青铜</translation>
    </message>
    <message>
        <source>brass</source>
        <translation>黄铜</translation>
    </message>
    <message>
        <source>plastics</source>
        <translation>塑料</translation>
    </message>
    <message>
        <source>Face behind a bore</source>
        <translation>内端面</translation>
    </message>
    <message>
        <source>sawing</source>
        <translation>下料</translation>
    </message>
    <message>
        <source>forging</source>
        <translation>锻造</translation>
    </message>
    <message>
        <source>casting</source>
        <translation>铸造</translation>
    </message>
    <message>
        <source>fettling</source>
        <translation>清砂</translation>
    </message>
    <message>
        <source>marking out</source>
        <translation>划线</translation>
    </message>
    <message>
        <source>deburring</source>
        <translation>去毛刺</translation>
    </message>
    <message>
        <source>washing</source>
        <translation>清洗</translation>
    </message>
    <message>
        <source>plating</source>
        <translation>表面处理</translation>
    </message>
    <message>
        <source>bench work</source>
        <translation>钳工</translation>
    </message>
    <message>
        <source>lapping</source>
        <translation>研磨</translation>
    </message>
    <message>
        <source>polishing</source>
        <translation>抛光</translation>
    </message>
    <message>
        <source>slotting</source>
        <translation>插削</translation>
    </message>
    <message>
        <source>broaching</source>
        <translation>拉削</translation>
    </message>
    <message>
        <source>hobbing</source>
        <translation>滚齿</translation>
    </message>
    <message>
        <source>gear shaping</source>
        <translation>插齿</translation>
    </message>
    <message>
        <source>gear grinding</source>
        <translation>磨齿</translation>
    </message>
    <message>
        <source>centre drilling</source>
        <translation>钻中心孔</translation>
    </message>
    <message>
        <source>countersinking</source>
        <translation>锪锥孔</translation>
    </message>
    <message>
        <source>internal grooving</source>
        <translation>切内槽</translation>
    </message>
    <message>
        <source>threading</source>
        <translation>车螺纹</translation>
    </message>
    <message>
        <source>no %1 of module %2</source>
        <translation>没有模数为 %2 的%1</translation>
    </message>
    <message>
        <source>centre drill</source>
        <translation>中心钻</translation>
    </message>
    <message>
        <source>centre lap</source>
        <translation>研磨顶尖</translation>
    </message>
    <message>
        <source>countersink</source>
        <translation>锥面锪钻</translation>
    </message>
    <message>
        <source>left-hand tap</source>
        <translation>左旋丝锥</translation>
    </message>
    <message>
        <source>taper pipe tap</source>
        <translation>锥管螺纹丝锥</translation>
    </message>
    <message>
        <source>threading tool</source>
        <translation>螺纹车刀</translation>
    </message>
    <message>
        <source>internal threading tool</source>
        <translation>内螺纹车刀</translation>
    </message>
    <message>
        <source>internal grooving tool</source>
        <translation>内切槽刀</translation>
    </message>
    <message>
        <source>radius cutter</source>
        <translation>圆角铣刀</translation>
    </message>
    <message>
        <source>slotting tool</source>
        <translation>插刀</translation>
    </message>
    <message>
        <source>keyway broach</source>
        <translation>键槽拉刀</translation>
    </message>
    <message>
        <source>spline broach</source>
        <translation>花键拉刀</translation>
    </message>
    <message>
        <source>hob</source>
        <translation>齿轮滚刀</translation>
    </message>
    <message>
        <source>spline hob</source>
        <translation>花键滚刀</translation>
    </message>
    <message>
        <source>shaper cutter</source>
        <translation>插齿刀</translation>
    </message>
    <message>
        <source>gear grinding wheel</source>
        <translation>磨齿砂轮</translation>
    </message>
    <message>
        <source>polishing wheel</source>
        <translation>抛光轮</translation>
    </message>
    <message>
        <source>%1 with a pitch of %2 mm</source>
        <translation>%1（螺距 %2 mm）</translation>
    </message>
    <message>
        <source>%1 with an angle of %2°</source>
        <translation>%1（角度 %2°）</translation>
    </message>
    <message>
        <source>no machine for %1 that swings a part of Ø%2</source>
        <translation>没有可做%1且回转直径达 Ø%2 的机床</translation>
    </message>
    <message>
        <source>no CNC machine for %1 with %2 axes or more</source>
        <translation>没有可做%1的 %2 轴及以上数控机床</translation>
    </message>
    <message>
        <source>no machine for %1 but a drill press, for which the tool is too large</source>
        <translation>可做%1的机床只有钻床，而刀具对它来说过大</translation>
    </message>
    <message>
        <source>no machine for %1 that holds a geometric tolerance of %2 mm</source>
        <translation>没有可做%1且能保证 %2 mm 几何公差的机床</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>普通</translation>
    </message>
    <message>
        <source>There is no workholding %1.</source>
        <translation>没有夹具 %1。</translation>
    </message>
    <message>
        <source>It must be above zero.</source>
        <translation>必须大于零。</translation>
    </message>
    <message>
        <source>Precision vise, trued</source>
        <translation>精密平口钳，找正</translation>
    </message>
    <message>
        <source>it locates on the blank again, for want of a machined surface that serves.</source>
        <translation>没有可用的已加工表面，因此再次以毛坯定位。</translation>
    </message>
    <message>
        <source>%1, in a split sleeve</source>
        <translation>%1，用开口套</translation>
    </message>
    <message>
        <source>Row %1 of the workholding is not used. %2</source>
        <translation>夹具表第 %1 行未被采用。%2</translation>
    </message>
    <message>
        <source>Setup %1 names the unknown workholding %2.</source>
        <translation>装夹 %1 引用了未知的夹具 %2。</translation>
    </message>
    <message>
        <source>It needs an id of its own.</source>
        <translation>它需要一个不重复的编号。</translation>
    </message>
    <message>
        <source>Its repeat must be above zero.</source>
        <translation>重复定位精度必须大于零。</translation>
    </message>
    <message>
        <source>One of its times is impossible.</source>
        <translation>其中有一个时间不合理。</translation>
    </message>
</context>
<context>
    <name>RouteText</name>
    <message>
        <source>cost %1, %2 s</source>
        <translation>成本 %1，%2 秒</translation>
    </message>
    <message>
        <source>Cost %1 (%2) and %3 s (%4) per part.</source>
        <translation>单件成本 %1（%2），工时 %3 秒（%4）。</translation>
    </message>
    <message>
        <source>Machine change: %1</source>
        <translation>更换机床：%1</translation>
    </message>
    <message>
        <source>Share of the batch&apos;s preparation: %1</source>
        <translation>分摊的准终：%1</translation>
    </message>
    <message>
        <source>Setup change: %1</source>
        <translation>更换装夹：%1</translation>
    </message>
    <message>
        <source>Tool change: %1</source>
        <translation>更换刀具：%1</translation>
    </message>
    <message>
        <source>Cutting: %1</source>
        <translation>切削：%1</translation>
    </message>
    <message>
        <source>cost %1</source>
        <translation>成本 %1</translation>
    </message>
    <message>
        <source>Cost %1 (%2) per part.</source>
        <translation>单件成本 %1（%2）。</translation>
    </message>
    <message>
        <source>Auxiliary time: %1</source>
        <translation>辅助时间：%1</translation>
    </message>
    <message>
        <source>Servicing and rest: %1</source>
        <translation>宽放：%1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans the machining of a part in a window. routewright-cli does so without one.</source>
        <translation>在窗口中规划零件的加工工艺。routewright-cli 是它的命令行版本。</translation>
    </message>
    <message>
        <source>There is no display. &quot;routewright-cli solve PROJECT&quot; works without one.</source>
        <translation>没有图形显示环境。可以改用“routewright-cli solve 项目文件”。</translation>
    </message>
    <message>
        <source>A project to open, or files to import. Without it, the start page shows.</source>
        <translation>要打开的项目或要导入的文件。不指定则显示起始页。</translation>
    </message>
</context>
<context>
    <name>rw::AboutDialog</name>
    <message>
        <source>About Routewright</source>
        <translation>关于 Routewright</translation>
    </message>
    <message>
        <source>Routewright %1 plans the order, machines, tools and setups of a part&apos;s machining.</source>
        <translation>Routewright %1 用于规划零件的加工顺序、机床、刀具和装夹。</translation>
    </message>
    <message>
        <source>SA-PSO is the method of Deng Wei, Song Jing, Huang Haomin and Yao Guwen of Guiyang University. The window runs on Qt %1 and QCustomPlot.</source>
        <translation>SA-PSO 是贵阳学院邓伟、宋景、黄昊旻、姚固文提出的方法。窗口基于 Qt %1 和 QCustomPlot。</translation>
    </message>
    <message>
        <source>Routewright is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>Routewright 是自由软件，遵循 GNU 通用公共许可证第 3 版或更新版本，不提供任何担保。</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>许可证</translation>
    </message>
</context>
<context>
    <name>rw::AccountList</name>
    <message>
        <source>How the files are read</source>
        <translation>文件的读取方式</translation>
    </message>
</context>
<context>
    <name>rw::BatchQuestion</name>
    <message>
        <source>Smallest batch</source>
        <translation>最小批量</translation>
    </message>
    <message>
        <source>Largest batch</source>
        <translation>最大批量</translation>
    </message>
    <message>
        <source>Best price by batch size</source>
        <translation>各批量下的最低代价</translation>
    </message>
    <message>
        <source>Batch size (parts)</source>
        <translation>批量（件）</translation>
    </message>
    <message>
        <source>No sweep yet.</source>
        <translation>尚未扫描。</translation>
    </message>
    <message>
        <source>A batch of %1: %2 s per part
%3</source>
        <translation>批量 %1：单件工时 %2 秒
%3</translation>
    </message>
    <message>
        <source>A batch of %1: cost %2 per part
%3</source>
        <translation>批量 %1：单件成本 %2
%3</translation>
    </message>
    <message>
        <source>Time per part (s)</source>
        <translation>单件工时（秒）</translation>
    </message>
    <message>
        <source>Cost per part</source>
        <translation>单件成本</translation>
    </message>
    <message>
        <source>One route is proven best for all these sizes.</source>
        <translation>已证明同一条路线在这些批量下都最优。</translation>
    </message>
    <message>
        <source>One route is the best found for all these sizes. This is not proven.</source>
        <translation>在这些批量下，已找到的最佳路线是同一条。此结论未证明。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Points of one shape share a route. Click one to see it against the route that is shown, both at that batch size.</source>
        <translation>形状相同的点属于同一条路线。单击一点，可在该批量下与当前路线对比。</translation>
    </message>
    <message>
        <source>Batch sizes at which the best route changes: %1. This is proven.</source>
        <translation>最佳路线在这些批量下改变：%1。此结论已证明。</translation>
    </message>
    <message>
        <source>Batch sizes at which the best route found changes: %1. This is not proven.</source>
        <translation>已找到的最佳路线在这些批量下改变：%1。此结论未证明。</translation>
    </message>
</context>
<context>
    <name>rw::CalculatorDialog</name>
    <message>
        <source>Cutting Calculator</source>
        <translation>切削时间计算器</translation>
    </message>
    <message>
        <source>&amp;Process:</source>
        <translation>工艺(&amp;P)：</translation>
    </message>
    <message>
        <source>&amp;Material:</source>
        <translation>材料(&amp;M)：</translation>
    </message>
    <message>
        <source>&amp;Stage:</source>
        <translation>加工阶段(&amp;S)：</translation>
    </message>
    <message>
        <source>&amp;Use as Time of %1</source>
        <translation>用作 %1 的工时(&amp;U)</translation>
    </message>
    <message>
        <source>It replaces the times of the operation&apos;s first method, on every machine and tool.</source>
        <translation>将替换该工步第一种加工方法在所有机床和刀具上的工时。</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>&amp;Diameter D:</source>
        <translation>直径 D(&amp;D)：</translation>
    </message>
    <message>
        <source>Diameter &amp;after the cut:</source>
        <translation>加工后直径(&amp;A)：</translation>
    </message>
    <message>
        <source>&amp;Length of cut L:</source>
        <translation>切削长度 L(&amp;L)：</translation>
    </message>
    <message>
        <source>&amp;Width W:</source>
        <translation>宽度 W(&amp;W)：</translation>
    </message>
    <message>
        <source>Stoc&amp;k h:</source>
        <translation>余量 h(&amp;K)：</translation>
    </message>
    <message>
        <source>&amp;Teeth z:</source>
        <translation>齿数 z(&amp;T)：</translation>
    </message>
    <message>
        <source>Cutting speed &amp;vc:</source>
        <translation>切削速度 vc(&amp;V)：</translation>
    </message>
    <message>
        <source>m/min</source>
        <translation>m/min</translation>
    </message>
    <message>
        <source>&amp;Feed:</source>
        <translation>进给量(&amp;F)：</translation>
    </message>
    <message>
        <source>Cut &amp;in one pass:</source>
        <translation>背吃刀量(&amp;I)：</translation>
    </message>
    <message>
        <source>all</source>
        <translation>全部余量</translation>
    </message>
    <message>
        <source>&amp;Quantity:</source>
        <translation>数量(&amp;Q)：</translation>
    </message>
    <message>
        <source>Top spi&amp;ndle speed:</source>
        <translation>最高主轴转速(&amp;N)：</translation>
    </message>
    <message>
        <source>r/min</source>
        <translation>r/min</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>mm/tooth</source>
        <translation>mm/齿</translation>
    </message>
    <message>
        <source>mm/stroke</source>
        <translation>mm/行程</translation>
    </message>
    <message>
        <source>mm/r</source>
        <translation>mm/r</translation>
    </message>
    <message>
        <source>Give the sizes, the cutting speed and the feed, each above zero.</source>
        <translation>请填写尺寸、切削速度和进给量，均须大于零。</translation>
    </message>
    <message>
        <source>L&amp;ead-in:</source>
        <translation>切入长度(&amp;E)：</translation>
    </message>
    <message>
        <source>&amp;Overrun:</source>
        <translation>切出长度(&amp;O)：</translation>
    </message>
</context>
<context>
    <name>rw::CardDialog</name>
    <message>
        <source>Add a page with the &amp;graph and the costs</source>
        <translation>附加一页优先图和成本构成(&amp;G)</translation>
    </message>
    <message>
        <source>Process Card</source>
        <translation>工艺卡片</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>English route sheet</source>
        <translation>工艺路线单（英文）</translation>
    </message>
    <message>
        <source>Chinese process card</source>
        <translation>机械加工工艺过程卡片（中文）</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <translation>保存为 PDF(&amp;D)…</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Save as &amp;XLSX…</source>
        <translation>保存为 XLSX(&amp;X)…</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>Edit the card&apos;s header</source>
        <translation>编辑卡片表头</translation>
    </message>
    <message>
        <source>Route: %1. Steps: %2. Pages: %3.</source>
        <translation>路线：%1。工步 %2 个，共 %3 页。</translation>
    </message>
    <message>
        <source>Save the Process Card</source>
        <translation>保存工艺卡片</translation>
    </message>
    <message>
        <source>card</source>
        <translation>工艺卡片</translation>
    </message>
    <message>
        <source>The card was not saved.</source>
        <translation>卡片未能保存。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>The card was not printed.</source>
        <translation>卡片未能打印。</translation>
    </message>
    <message>
        <source>Sent to %1</source>
        <translation>已发送到 %1</translation>
    </message>
</context>
<context>
    <name>rw::CardHeaderForm</name>
    <message>
        <source>such as Ø80 × 120 mm</source>
        <translation>如 Ø80 × 120 mm</translation>
    </message>
</context>
<context>
    <name>rw::CardPreview</name>
    <message>
        <source>Preview of the card</source>
        <translation>卡片预览</translation>
    </message>
</context>
<context>
    <name>rw::CellEditor</name>
    <message>
        <source>Type to search. Tick with a click, or with ↓ and Space.</source>
        <translation>输入文字可搜索。单击勾选，或用 ↓ 和空格键。</translation>
    </message>
    <message>
        <source>Type ids, with commas between them.</source>
        <translation>输入编号，用逗号分隔。</translation>
    </message>
    <message>
        <source>%1 stands for %2.</source>
        <translation>%1 将补全为 %2。</translation>
    </message>
    <message>
        <source>Enter takes %1. Shift+Enter makes %2 a new entry.</source>
        <translation>按 Enter 选用 %1；按 Shift+Enter 新建 %2。</translation>
    </message>
</context>
<context>
    <name>rw::ChartParts</name>
    <message>
        <source>Iteration</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>评价次数</translation>
    </message>
    <message>
        <source>Run time (s)</source>
        <translation>运行时间（秒）</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Proven optimum: %1</source>
        <translation>已证明的最优值：%1</translation>
    </message>
    <message>
        <source>Found by auto: %1</source>
        <translation>auto 求得：%1</translation>
    </message>
    <message>
        <source>Lower bound: %1</source>
        <translation>下界：%1</translation>
    </message>
    <message>
        <source>Part: %1</source>
        <translation>零件：%1</translation>
    </message>
    <message>
        <source>Settings: %1</source>
        <translation>参数：%1</translation>
    </message>
    <message>
        <source>Time limit of each run: %1 s</source>
        <translation>每次运行的时限：%1 秒</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 为 %2</translation>
    </message>
</context>
<context>
    <name>rw::ChartPlot</name>
    <message>
        <source>Show &amp;All</source>
        <translation>显示全部(&amp;A)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Empty chart</source>
        <translation>空图表</translation>
    </message>
</context>
<context>
    <name>rw::CompareWindow</name>
    <message>
        <source>&amp;Compare Swarms…</source>
        <translation>对比粒子群算法(&amp;C)…</translation>
    </message>
    <message>
        <source>See how PSO and SA-PSO differ, and whether the difference is real</source>
        <translation>查看 PSO 与 SA-PSO 的差异，以及差异是否显著</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Change the settings of PSO and SA-PSO</source>
        <translation>修改 PSO 和 SA-PSO 的参数</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Show or hide the variants and the settings</source>
        <translation>显示或隐藏变体和参数</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>The comparison cannot run.</source>
        <translation>无法进行对比。</translation>
    </message>
    <message>
        <source>&amp;One run</source>
        <translation>单次运行(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Inside the run</source>
        <translation>运行过程(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Many runs</source>
        <translation>多次运行(&amp;M)</translation>
    </message>
    <message>
        <source>S&amp;weep</source>
        <translation>参数扫描(&amp;W)</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Run what this tab shows</source>
        <translation>运行本页所示的内容</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Stop, and keep the results so far</source>
        <translation>停止，并保留已有的结果</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>评价次数</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>&amp;Seed:</source>
        <translation>种子(&amp;S)：</translation>
    </message>
    <message>
        <source>The seed of the first run; each further run takes the next</source>
        <translation>第一次运行的随机种子；之后每次运行依次加一</translation>
    </message>
    <message>
        <source>&amp;Runs:</source>
        <translation>次数(&amp;R)：</translation>
    </message>
    <message>
        <source>How many seeds each swarm runs on</source>
        <translation>每种算法运行多少个种子</translation>
    </message>
    <message>
        <source>&amp;Equal:</source>
        <translation>保持相同(&amp;E)：</translation>
    </message>
    <message>
        <source>SA-PSO prices more routes in an iteration. On equal evaluations the others get as many.</source>
        <translation>SA-PSO 每次迭代核算的路线更多。选择评价次数相同时，其他算法也核算同样多的路线。</translation>
    </message>
    <message>
        <source>A&amp;xis:</source>
        <translation>横轴(&amp;X)：</translation>
    </message>
    <message>
        <source>What the horizontal axis counts</source>
        <translation>横轴表示的量</translation>
    </message>
    <message>
        <source>Save Chart…</source>
        <translation>保存图表…</translation>
    </message>
    <message>
        <source>Save a chart of this tab as PNG, SVG or PDF, with its seeds and settings</source>
        <translation>将本页的图表连同种子和参数保存为 PNG、SVG 或 PDF</translation>
    </message>
    <message>
        <source>Save CSV…</source>
        <translation>保存 CSV…</translation>
    </message>
    <message>
        <source>Save the runs of this tab, each with the command that repeats it</source>
        <translation>保存本页的各次运行及其复现命令</translation>
    </message>
    <message>
        <source>Save Runs</source>
        <translation>保存运行记录</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>运行记录</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>The runs were not saved.</source>
        <translation>运行记录未能保存。</translation>
    </message>
    <message>
        <source>Compare Swarms</source>
        <translation>对比粒子群算法</translation>
    </message>
    <message>
        <source>Compare Swarms: %1</source>
        <translation>对比粒子群算法：%1</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>正在运行…</translation>
    </message>
    <message>
        <source>Looking for the optimum, to compare with…</source>
        <translation>正在寻找最优值以供对比…</translation>
    </message>
    <message>
        <source>Out of date: the part has been edited since. Press F5 to run again.</source>
        <translation>已过期：零件已被修改。按 F5 重新运行。</translation>
    </message>
    <message>
        <source>Swar&amp;m Settings…</source>
        <translation>粒子群参数(&amp;M)…</translation>
    </message>
</context>
<context>
    <name>rw::ComparisonView</name>
    <message>
        <source>The two routes side by side</source>
        <translation>两条路线并排对比</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Cost per part</source>
        <translation>单件成本</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（秒）</translation>
    </message>
    <message>
        <source>Before: %1</source>
        <translation>之前：%1</translation>
    </message>
    <message>
        <source>After: %1</source>
        <translation>之后：%1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
</context>
<context>
    <name>rw::ConvergencePlot</name>
    <message>
        <source>Convergence</source>
        <translation>收敛曲线</translation>
    </message>
    <message>
        <source>Always Show the Swarms&apos; &amp;Means</source>
        <translation>始终显示种群平均值(&amp;M)</translation>
    </message>
    <message>
        <source>Searching for a route…</source>
        <translation>正在搜索工艺路线…</translation>
    </message>
    <message>
        <source>Press F5 to watch PSO and SA-PSO converge on the best route.</source>
        <translation>按 F5，观察 PSO 和 SA-PSO 如何收敛到最佳路线。</translation>
    </message>
    <message>
        <source>Time of the search (s)</source>
        <translation>搜索时间（秒）</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1（已过期）</translation>
    </message>
    <message>
        <source>Time per part (s)</source>
        <translation>单件工时（秒）</translation>
    </message>
    <message>
        <source>Cost per part</source>
        <translation>单件成本</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>%1: %2 s</source>
        <translation>%1：%2 秒</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>After %1 s</source>
        <translation>%1 秒后</translation>
    </message>
    <message>
        <source>Iteration %1</source>
        <translation>第 %1 次迭代</translation>
    </message>
    <message>
        <source>%1 mean</source>
        <translation>%1 平均值</translation>
    </message>
</context>
<context>
    <name>rw::CostPage</name>
    <message>
        <source>Cost Split</source>
        <translation>成本构成</translation>
    </message>
    <message>
        <source>Press F5 to see what a route&apos;s cost is made of.</source>
        <translation>按 F5 查看工艺路线的成本构成。</translation>
    </message>
    <message>
        <source>What is split</source>
        <translation>分解的对象</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>%1 s per part</source>
        <translation>每件 %1 秒</translation>
    </message>
    <message>
        <source>%1 per part, with the weights</source>
        <translation>每件 %1（已加权）</translation>
    </message>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1（已过期）</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>准终时间</translation>
    </message>
    <message>
        <source>Auxiliary time</source>
        <translation>辅助时间</translation>
    </message>
    <message>
        <source>Servicing and rest</source>
        <translation>宽放</translation>
    </message>
</context>
<context>
    <name>rw::DeriveDialog</name>
    <message>
        <source>Changes</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Operations (%1)</source>
        <translation>工步（%1）</translation>
    </message>
    <message>
        <source>Alternatives (%1)</source>
        <translation>备选方案（%1）</translation>
    </message>
    <message>
        <source>Edges (%1)</source>
        <translation>约束（%1）</translation>
    </message>
    <message>
        <source>Edges that you deleted, now waived (%1)</source>
        <translation>您删除的约束，现已豁免（%1）</translation>
    </message>
    <message>
        <source>… and %1 more.</source>
        <translation>……另有 %1 项。</translation>
    </message>
    <message>
        <source>Derive Operations</source>
        <translation>生成工步</translation>
    </message>
    <message>
        <source>What is marked as an error cannot be derived, and keeps the operations that it has. Double-click a line to go there.</source>
        <translation>标为错误的项无法生成，将保留其现有工步。双击某行可转到该处。</translation>
    </message>
    <message>
        <source>Double-click a line to go there.</source>
        <translation>双击某行可转到该处。</translation>
    </message>
    <message>
        <source>&amp;Apply the Rest</source>
        <translation>应用其余部分(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>应用(&amp;A)</translation>
    </message>
    <message>
        <source>One step of undo. Your own operations, edges, pins and times stay.</source>
        <translation>可一步撤销。您自己的工步、约束、锁定和工时保持不变。</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Setups (%1)</source>
        <translation>装夹（%1）</translation>
    </message>
    <message>
        <source>Groups (%1)</source>
        <translation>工步组（%1）</translation>
    </message>
    <message>
        <source>Tools (%1)</source>
        <translation>刀具（%1）</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>说明（%1）</translation>
    </message>
    <message>
        <source>Tools to buy</source>
        <translation>待购刀具</translation>
    </message>
    <message>
        <source>Tools to Buy (%1)</source>
        <translation>待购刀具（%1）</translation>
    </message>
    <message>
        <source>Standard tools that the shop lacks for this part: %1.</source>
        <translation>加工该零件时车间缺少的标准刀具：%1。</translation>
    </message>
    <message>
        <source>Add Standard &amp;Tools</source>
        <translation>添加标准刀具(&amp;T)</translation>
    </message>
    <message>
        <source>Shows the changes again with these tools, listed as tools to buy</source>
        <translation>加入这些刀具（标为待购）后重新显示变化</translation>
    </message>
</context>
<context>
    <name>rw::Diagram</name>
    <message>
        <source>%1: chain %2 of %3</source>
        <translation>%1：加工链 %2/%3</translation>
    </message>
</context>
<context>
    <name>rw::DifferenceModel</name>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>%1. %2: %3</source>
        <translation>%1. %2：%3</translation>
    </message>
    <message>
        <source>to step %1</source>
        <translation>移至第 %1 步</translation>
    </message>
    <message>
        <source>from step %1</source>
        <translation>原第 %1 步</translation>
    </message>
    <message>
        <source>dropped</source>
        <translation>已去掉</translation>
    </message>
    <message>
        <source>added</source>
        <translation>新增</translation>
    </message>
</context>
<context>
    <name>rw::DiskNotice</name>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>保留我的版本</translation>
    </message>
    <message>
        <source>Go on with what is open. Saving replaces the file.</source>
        <translation>继续使用已打开的内容。保存时将覆盖该文件。</translation>
    </message>
    <message>
        <source>Open the file as it is now</source>
        <translation>打开该文件现在的内容</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>其他程序修改了 %1。</translation>
    </message>
    <message>
        <source>%1 was removed or renamed. Save to write it again.</source>
        <translation>%1 已被删除或重命名。保存即可重新写入。</translation>
    </message>
</context>
<context>
    <name>rw::EdgeGesture</name>
    <message>
        <source>Drop on the operation that follows %1, or on a free spot to add one.</source>
        <translation>拖到 %1 的后续工步上松开，或在空白处松开以添加工步。</translation>
    </message>
    <message>
        <source>Click the operation that follows %1, or use the arrow keys and Enter.</source>
        <translation>单击 %1 的后续工步，或使用方向键和 Enter。</translation>
    </message>
</context>
<context>
    <name>rw::EdgeRules</name>
    <message>
        <source>No rule</source>
        <translation>无原则</translation>
    </message>
    <message>
        <source>Datum first</source>
        <translation>基准先行</translation>
    </message>
    <message>
        <source>Face before hole</source>
        <translation>先面后孔</translation>
    </message>
    <message>
        <source>Rough before finish</source>
        <translation>先粗后精</translation>
    </message>
    <message>
        <source>Main before secondary</source>
        <translation>先主后次</translation>
    </message>
    <message>
        <source>Other rule</source>
        <translation>其他原则</translation>
    </message>
</context>
<context>
    <name>rw::EdgeWording</name>
    <message>
        <source>This edge would close a cycle: %1</source>
        <translation>这条约束会构成环：%1</translation>
    </message>
    <message>
        <source>%1 before %2</source>
        <translation>%1 先于 %2</translation>
    </message>
    <message>
        <source>%1 before %2 (%3)</source>
        <translation>%1 先于 %2（%3）</translation>
    </message>
    <message>
        <source>Remove %1 edges</source>
        <translation>删除 %1 条约束</translation>
    </message>
    <message>
        <source>Waive edge %1 → %2</source>
        <translation>豁免约束 %1 → %2</translation>
    </message>
    <message>
        <source>Remove edge %1 → %2</source>
        <translation>删除约束 %1 → %2</translation>
    </message>
    <message>
        <source>Add edge %1 → %2</source>
        <translation>添加约束 %1 → %2</translation>
    </message>
</context>
<context>
    <name>rw::EditorPanel</name>
    <message>
        <source>Choices</source>
        <translation>选项</translation>
    </message>
</context>
<context>
    <name>rw::ExportActions</name>
    <message>
        <source>&amp;Print Process Card…</source>
        <translation>打印工艺卡片(&amp;P)…</translation>
    </message>
    <message>
        <source>Preview, print or save the process card of the shown route</source>
        <translation>预览、打印或保存当前路线的工艺卡片</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>工艺卡片</translation>
    </message>
    <message>
        <source>Process &amp;Card (PDF, XLSX)…</source>
        <translation>工艺卡片（PDF、XLSX）(&amp;C)…</translation>
    </message>
    <message>
        <source>Preview the process card and save it as PDF or XLSX</source>
        <translation>预览工艺卡片并保存为 PDF 或 XLSX</translation>
    </message>
    <message>
        <source>Route &amp;Steps (CSV)…</source>
        <translation>工步明细（CSV）(&amp;S)…</translation>
    </message>
    <message>
        <source>One row for each step, with its times and cost</source>
        <translation>每个工步一行，含工时和成本</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>工步明细</translation>
    </message>
    <message>
        <source>&amp;ERPNext Routing…</source>
        <translation>ERPNext 工艺路线(&amp;E)…</translation>
    </message>
    <message>
        <source>Rows for ERPNext&apos;s import of a routing</source>
        <translation>供 ERPNext 导入工艺路线的数据</translation>
    </message>
    <message>
        <source>&amp;Odoo Operations…</source>
        <translation>Odoo 工序(&amp;O)…</translation>
    </message>
    <message>
        <source>Rows for Odoo&apos;s import of operations</source>
        <translation>供 Odoo 导入工序的数据</translation>
    </message>
    <message>
        <source>There is no route yet.</source>
        <translation>还没有工艺路线。</translation>
    </message>
    <message>
        <source>Press F5 to find one.</source>
        <translation>按 F5 求解。</translation>
    </message>
    <message>
        <source>This route cannot be used for the part as it is now. Press F5 for a new one.</source>
        <translation>该路线不适用于现在的零件。按 F5 重新规划。</translation>
    </message>
    <message>
        <source>The route is out of date.</source>
        <translation>该路线已过期。</translation>
    </message>
    <message>
        <source>It was made for other data than the part has now. It is still feasible and will show the present times and costs, but F5 may find a better one.</source>
        <translation>编制该路线时的数据与零件现在的不同。它仍然可行，并将按当前的工时和成本显示，但按 F5 可能找到更好的路线。</translation>
    </message>
    <message>
        <source>Use This Route</source>
        <translation>使用该路线</translation>
    </message>
    <message>
        <source>Export the Route</source>
        <translation>导出工艺路线</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>The route was not exported.</source>
        <translation>工艺路线未能导出。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>The file was saved, but is not complete.</source>
        <translation>文件已保存，但内容不完整。</translation>
    </message>
    <message>
        <source>All &amp;Tables (XLSX)…</source>
        <translation>全部数据表（XLSX）(&amp;T)…</translation>
    </message>
    <message>
        <source>The whole project as one workbook, to edit in a spreadsheet and import again</source>
        <translation>把整个项目导出为一个工作簿，可在电子表格软件中编辑后重新导入</translation>
    </message>
    <message>
        <source>Export All Tables</source>
        <translation>导出全部数据表</translation>
    </message>
    <message>
        <source>tables</source>
        <translation>数据表</translation>
    </message>
    <message>
        <source>The tables were not exported.</source>
        <translation>数据表未能导出。</translation>
    </message>
    <message>
        <source>This is not the part&apos;s route.</source>
        <translation>这不是零件的工艺路线。</translation>
    </message>
    <message>
        <source>The route in sight, &quot;%1&quot;, is only a preview, and is not saved with the part.</source>
        <translation>当前显示的“%1”只是预览，不会随零件保存。</translation>
    </message>
    <message>
        <source>Use the Preview</source>
        <translation>使用预览的路线</translation>
    </message>
    <message>
        <source>The file was saved. Before you import it:</source>
        <translation>文件已保存。导入前请注意：</translation>
    </message>
    <message>
        <source>&amp;Plan (JSON)…</source>
        <translation>工艺规程（JSON）(&amp;P)…</translation>
    </message>
    <message>
        <source>The operations with their workholding, sizes and cutting data, for other programs</source>
        <translation>各工序及其装夹、尺寸和切削用量，供其他程序使用</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>工艺规程</translation>
    </message>
    <message>
        <source>Plan file (*.json)</source>
        <translation>工艺规程文件 (*.json)</translation>
    </message>
</context>
<context>
    <name>rw::FeatureTables</name>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Lies on</source>
        <translation>所在面</translation>
    </message>
    <message>
        <source>The surface that is cut before it</source>
        <translation>先于它加工的表面</translation>
    </message>
    <message>
        <source>Datums</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>The features from which it is located</source>
        <translation>用来给它定位的特征</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Its operations are numbered after it</source>
        <translation>其工步据此编号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Goes into the names of its operations</source>
        <translation>会写入其工步的名称</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>The type says which sizes it needs</source>
        <translation>类型决定需要填写哪些尺寸</translation>
    </message>
    <message>
        <source>Ø</source>
        <translation>Ø</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Of a chamfer, the length of its edge</source>
        <translation>对于倒角，指棱边的长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Of a chamfer, its size. Of an end face, the radial width if it is a shoulder.</source>
        <translation>对于倒角，指倒角尺寸。对于轴肩端面，指径向宽度。</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Of a plane or an end face, the stock to take off</source>
        <translation>对于平面或端面，指加工余量</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>How many there are on one part</source>
        <translation>每个零件上的个数</translation>
    </message>
    <message>
        <source>IT</source>
        <translation>IT</translation>
    </message>
    <message>
        <source>Ra</source>
        <translation>Ra</translation>
    </message>
    <message>
        <source>µm</source>
        <translation>µm</translation>
    </message>
    <message>
        <source>The roughness. Blank: any.</source>
        <translation>表面粗糙度。留空表示不限。</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>装夹</translation>
    </message>
    <message>
        <source>Datum order</source>
        <translation>基准顺序</translation>
    </message>
    <message>
        <source>If it is a datum: 1 for the first to be cut, then 2, and so on</source>
        <translation>如果它是基准：最先加工的填 1，其次填 2，依此类推</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>主要表面</translation>
    </message>
    <message>
        <source>A main surface is begun before the secondary ones</source>
        <translation>主要表面先于次要表面开始加工</translation>
    </message>
    <message>
        <source>Blank Ø</source>
        <translation>毛坯 Ø</translation>
    </message>
    <message>
        <source>The bar under an outer diameter, or the cored opening of a hole</source>
        <translation>外圆的棒料直径，或孔的预铸孔直径</translation>
    </message>
    <message>
        <source>Counterbore Ø</source>
        <translation>沉孔 Ø</translation>
    </message>
    <message>
        <source>Of a counterbored hole</source>
        <translation>指沉孔</translation>
    </message>
    <message>
        <source>Counterbore depth</source>
        <translation>沉孔深度</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>螺距</translation>
    </message>
    <message>
        <source>Of a thread. Blank: the coarse metric pitch.</source>
        <translation>指螺纹。留空则用公制粗牙螺距。</translation>
    </message>
    <message>
        <source>Corner radius</source>
        <translation>圆角半径</translation>
    </message>
    <message>
        <source>Of a pocket; it limits the cutter</source>
        <translation>指型腔；它限制铣刀的直径</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Add Feature</source>
        <translation>添加特征</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>There is nothing to derive: list the part&apos;s features first.</source>
        <translation>没有可生成的内容：请先列出零件的特征。</translation>
    </message>
    <message>
        <source>The operations are up to date.</source>
        <translation>工步已是最新。</translation>
    </message>
    <message>
        <source>Derive Operations</source>
        <translation>生成工步</translation>
    </message>
    <message>
        <source>Set Calculated Time</source>
        <translation>填入计算的工时</translation>
    </message>
    <message>
        <source>&amp;Derive Operations…</source>
        <translation>生成工步(&amp;D)…</translation>
    </message>
    <message>
        <source>Work out operations, times and edges from the features</source>
        <translation>由特征生成工步、工时和约束</translation>
    </message>
    <message>
        <source>Derive…</source>
        <translation>生成工步…</translation>
    </message>
    <message>
        <source>Show &amp;Formulas</source>
        <translation>显示公式(&amp;F)</translation>
    </message>
    <message>
        <source>How the times of the selected operations are worked out</source>
        <translation>所选工步的工时是如何算出的</translation>
    </message>
    <message>
        <source>Cutting &amp;Calculator…</source>
        <translation>切削时间计算器(&amp;C)…</translation>
    </message>
    <message>
        <source>Work out a cutting time, and give it to the selected operation</source>
        <translation>计算切削时间，并填入所选工步</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>工艺</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Without rows, the table goes back to its starting values.</source>
        <translation>删去所有行后，该表恢复为初始值。</translation>
    </message>
    <message>
        <source>Restore All Starting Values</source>
        <translation>全部恢复为初始值</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>加工链</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>表面</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>工步</translation>
    </message>
    <message>
        <source>In the order in which they are done</source>
        <translation>按加工的先后顺序</translation>
    </message>
    <message>
        <source>The finest tolerance grade that it reaches</source>
        <translation>能达到的最高公差等级</translation>
    </message>
    <message>
        <source>The finest roughness that it reaches</source>
        <translation>能达到的最小表面粗糙度</translation>
    </message>
    <message>
        <source>From Ø</source>
        <translation>最小 Ø</translation>
    </message>
    <message>
        <source>Up to Ø</source>
        <translation>最大 Ø</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Blank: every material</source>
        <translation>留空表示所有材料</translation>
    </message>
    <message>
        <source>Names the material %1.</source>
        <translation>将使用材料名 %1。</translation>
    </message>
    <message>
        <source>Add Chain</source>
        <translation>添加加工链</translation>
    </message>
    <message>
        <source>Cutting data</source>
        <translation>切削用量</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>加工阶段</translation>
    </message>
    <message>
        <source>Blank: every stage that has no row of its own</source>
        <translation>留空表示所有未单列的加工阶段</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>切削速度</translation>
    </message>
    <message>
        <source>m/min</source>
        <translation>m/min</translation>
    </message>
    <message>
        <source>In grinding, the speed of the work</source>
        <translation>磨削时指工件速度</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>进给量</translation>
    </message>
    <message>
        <source>For each tooth in milling, otherwise for each revolution or stroke. A tap feeds by its pitch.</source>
        <translation>铣削时为每齿进给量，其余为每转或每行程进给量。丝锥按螺距进给。</translation>
    </message>
    <message>
        <source>Depth of cut</source>
        <translation>背吃刀量</translation>
    </message>
    <message>
        <source>In one pass. Blank: all in one.</source>
        <translation>每次走刀的切深。留空表示一次切完。</translation>
    </message>
    <message>
        <source>Full feed from Ø</source>
        <translation>全进给起始 Ø</translation>
    </message>
    <message>
        <source>A thinner tool feeds slower, in proportion to its diameter</source>
        <translation>刀具更细时，进给量按直径成比例减小</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>添加行</translation>
    </message>
    <message>
        <source>A feature&apos;s cuts run from rough to fine, around the stages.</source>
        <translation>同一特征的工步由粗到精排列，中间工序穿插其间。</translation>
    </message>
    <message>
        <source>A feature waits for the first cut of the face that it lies on.</source>
        <translation>特征须等其所在面完成第一次加工。</translation>
    </message>
    <message>
        <source>Every main surface is begun before any secondary one.</source>
        <translation>所有主要表面都先于次要表面开始加工。</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>已豁免</translation>
    </message>
    <message>
        <source>A waived edge is left out. Deleting it from the graph waives it too.</source>
        <translation>豁免的约束不再生成。在优先图中删除它也等于豁免。</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>排序原则</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>原则</translation>
    </message>
    <message>
        <source>Where two conflict, the upper one holds. Your own edges go before all.</source>
        <translation>两条原则冲突时，以靠上的为准。您自己的约束优先于所有原则。</translation>
    </message>
    <message>
        <source>On</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Rule edges</source>
        <translation>原则约束</translation>
    </message>
    <message>
        <source>Derive the operations, and the edges that the rules give are listed here.</source>
        <translation>生成工步后，此处会列出由各原则得出的约束。</translation>
    </message>
    <message>
        <source>After</source>
        <translation>前一阶段</translation>
    </message>
    <message>
        <source>Every cut up to this comes before it, and every finer cut after it</source>
        <translation>到此阶段为止的切削都排在它之前，更精的切削排在它之后</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>中间工序</translation>
    </message>
    <message>
        <source>What is done, as the card will say it</source>
        <translation>加工内容，将写在工艺卡片上</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>After hardening, the part can only be ground</source>
        <translation>淬火之后，零件只能磨削</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>For each part</source>
        <translation>每件</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>Blank: every machine that lists the process</source>
        <translation>留空表示所有可做该工艺的机床</translation>
    </message>
    <message>
        <source>Add Stage</source>
        <translation>添加中间工序</translation>
    </message>
    <message>
        <source>Datums go in order; a cut waits for the same cut of its datum.</source>
        <translation>基准按顺序加工；各工步须等其基准完成同一阶段的加工。</translation>
    </message>
    <message>
        <source>First</source>
        <translation>先</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>后</translation>
    </message>
    <message>
        <source>It decides what is done before the first cut. Clear it for a part without a blank.</source>
        <translation>决定切削加工之前的工序。不设毛坯时请清空。</translation>
    </message>
    <message>
        <source>Type to choose</source>
        <translation>输入以选择</translation>
    </message>
    <message>
        <source>Of a blank that is not round</source>
        <translation>指非圆形毛坯</translation>
    </message>
    <message>
        <source>Blank</source>
        <comment>what the part is made from</comment>
        <translation>毛坯</translation>
    </message>
    <message>
        <source>Of a round blank</source>
        <translation>指圆形毛坯</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>内径</translation>
    </message>
    <message>
        <source>The inner diameter of a tube or a ring</source>
        <translation>管料或环形毛坯的内径</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>余量</translation>
    </message>
    <message>
        <source>What a casting or a forging has on each machined surface, on one side</source>
        <translation>铸件或锻件各加工表面的单边余量</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重量</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>It sets the time for loading. Without it, the sizes give it.</source>
        <translation>用于确定装卸时间。留空则按尺寸计算。</translation>
    </message>
    <message>
        <source>auto</source>
        <comment>a size that deriving works out from the blank</comment>
        <translation>自动</translation>
    </message>
    <message>
        <source>The finished diameter. It also takes 30H7, 30 +0.021/0, M16x1.5 or 1/4-20 UNC. Of a groove, the diameter into which it is cut.</source>
        <translation>加工后的直径。也可填 30H7、30 +0.021/0、M16x1.5 或 1/4-20 UNC。对于环槽，指开槽处的直径。</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>公差带</translation>
    </message>
    <message>
        <source>The class or the deviations of its diameter, or else of its width: H7, k6, 6g, +0.021/0 or ±0.1</source>
        <translation>直径（无直径时为宽度）的公差带代号或极限偏差：H7、k6、6g、+0.021/0 或 ±0.1</translation>
    </message>
    <message>
        <source>The tolerance grade. Blank: that of its fit, or any.</source>
        <translation>公差等级。留空则按公差带确定，或不限。</translation>
    </message>
    <message>
        <source>Thread</source>
        <translation>螺纹</translation>
    </message>
    <message>
        <source>Its name on the drawing, such as 1/4-20 UNC or G1/2</source>
        <translation>图样上的螺纹代号，如 1/4-20 UNC 或 G1/2</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>原点</translation>
    </message>
    <message>
        <source>x y z</source>
        <translation>x y z</translation>
    </message>
    <message>
        <source>The centre of where the tool meets it, in mm, as in 40 0 12.5</source>
        <translation>刀具切入处的中心，单位 mm，如 40 0 12.5</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>轴向</translation>
    </message>
    <message>
        <source>From its origin toward the tool: +X, -Z, or three numbers. A hole or a diameter runs against it.</source>
        <translation>由原点指向刀具：+X、-Z 或三个数。孔或外圆沿其反方向延伸。</translation>
    </message>
    <message>
        <source>Tolerances</source>
        <translation>几何公差</translation>
    </message>
    <message>
        <source>Kind, value and datum features, as in: runout 0.012 D2 D4; symmetry 0.02 D3</source>
        <translation>项目、公差值和基准特征，如：圆跳动 0.012 D2 D4; 对称度 0.02 D3</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>It can be reached from any of these. With an origin and an axis, leave it blank and Derive chooses.</source>
        <translation>其中任一装夹都能加工到它。给出原点和轴向后可留空，由“生成工步”选择。</translation>
    </message>
    <message>
        <source>End Ø</source>
        <translation>末端 Ø</translation>
    </message>
    <message>
        <source>Of a taper, at the end away from its origin. Of a countersink, that of its hole.</source>
        <translation>对于锥面，指远离原点一端的直径。对于锥形沉孔，指其底孔直径。</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Of a fillet or a rounded edge</source>
        <translation>指内圆角或外圆角</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>The included angle of a countersink</source>
        <translation>锥形沉孔的锥角</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模数</translation>
    </message>
    <message>
        <source>Of gear teeth or a spline</source>
        <translation>指轮齿或花键</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>齿数</translation>
    </message>
    <message>
        <source>How many a gear or a spline has</source>
        <translation>齿轮或花键的齿数</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>mm²</source>
        <translation>mm²</translation>
    </message>
    <message>
        <source>Of a profile, in place of its length</source>
        <translation>指轮廓，可代替其长度</translation>
    </message>
    <message>
        <source>Internal</source>
        <translation>内表面</translation>
    </message>
    <message>
        <source>A taper, a radius, teeth or a spline that lie in a bore</source>
        <translation>位于孔内的锥面、圆角、轮齿或花键</translation>
    </message>
    <message>
        <source>List the surfaces to be machined, one a row, or paste them from a sheet. A shaft or a bush is quicker under Turned Part. Derive then works out the operations, their times and their order.</source>
        <translation>列出要加工的表面，每行一个，也可从表格粘贴。轴类、套类零件用“回转体零件”录入更快。然后由“生成工步”得出工步、工时和先后顺序。</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未作任何更改。</translation>
    </message>
    <message>
        <source>Edit Turned Part</source>
        <translation>编辑回转体零件</translation>
    </message>
    <message>
        <source>The sections are features now. Add tolerances and other features here, then derive.</source>
        <translation>各段已转为特征。请在此补充几何公差和其他特征，然后生成工步。</translation>
    </message>
    <message>
        <source>&amp;Turned Part…</source>
        <translation>回转体零件(&amp;T)…</translation>
    </message>
    <message>
        <source>Type a shaft or a bush section by section, from left to right</source>
        <translation>从左到右逐段录入轴类或套类零件</translation>
    </message>
    <message>
        <source>Turned Part…</source>
        <translation>回转体零件…</translation>
    </message>
    <message>
        <source>As the card will say it</source>
        <translation>将写在工艺卡片上</translation>
    </message>
    <message>
        <source>These setups use it: %1.</source>
        <translation>以下装夹用到它：%1。</translation>
    </message>
    <message>
        <source>The diameter that it grips, or else the part&apos;s middle size</source>
        <translation>夹持直径；不夹直径时，指零件长宽高中居中的尺寸</translation>
    </message>
    <message>
        <source>It says what the part is located on, and what a tool then reaches</source>
        <translation>决定零件以什么定位，以及刀具能加工到哪些表面</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>可用</translation>
    </message>
    <message>
        <source>Untick what the shop does not have</source>
        <translation>车间没有的请取消勾选</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>夹持面</translation>
    </message>
    <message>
        <source>The surfaces by which it may hold a part</source>
        <translation>允许夹持零件的哪些表面</translation>
    </message>
    <message>
        <source>Gentle</source>
        <translation>不伤工件</translation>
    </message>
    <message>
        <source>It neither marks a finished surface nor distorts a thin wall</source>
        <translation>不夹伤已精加工表面，也不使薄壁变形</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>重复定位</translation>
    </message>
    <message>
        <source>How closely it puts one part where it put the last</source>
        <translation>前后两个零件定位的一致程度</translation>
    </message>
    <message>
        <source>Seating</source>
        <translation>支承面精度</translation>
    </message>
    <message>
        <source>The same across the plane on which the part rests. Blank: its repeat.</source>
        <translation>垂直于支承面方向的重复定位精度。留空则同重复定位精度。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>最小尺寸</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>最大尺寸</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>装卸</translation>
    </message>
    <message>
        <source>Loading and unloading a part that is lifted by hand</source>
        <translation>徒手装卸一个零件的时间</translation>
    </message>
    <message>
        <source>s/kg</source>
        <translation>秒/kg</translation>
    </message>
    <message>
        <source>On top of that, for each kg by which a part is heavier</source>
        <translation>零件每超重 1 kg 另加的时间</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>准终时间</translation>
    </message>
    <message>
        <source>Spent once a batch</source>
        <translation>每批一次</translation>
    </message>
    <message>
        <source>Blank: every machine that suits its kind</source>
        <translation>留空表示适合该类夹具的所有机床</translation>
    </message>
    <message>
        <source>It is done on the machines that list this</source>
        <translation>在列有该工艺的机床上进行</translation>
    </message>
    <message>
        <source>Keeps %1 as typed.</source>
        <translation>按输入保留 %1。</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Rows of one place are done in the order of the table</source>
        <translation>位置相同的各行按表中顺序进行</translation>
    </message>
    <message>
        <source>Blanks</source>
        <translation>适用毛坯</translation>
    </message>
    <message>
        <source>The kinds of blank that get it. With none, all do.</source>
        <translation>需要该工序的毛坯种类。留空表示全部。</translation>
    </message>
    <message>
        <source>Largest batch</source>
        <translation>最大批量</translation>
    </message>
    <message>
        <source>A larger batch goes without it</source>
        <translation>批量更大时不安排该工序</translation>
    </message>
    <message>
        <source>On top of that, for each kg of the blank</source>
        <translation>毛坯每 1 kg 另加的时间</translation>
    </message>
    <message>
        <source>s/cm²</source>
        <translation>秒/cm²</translation>
    </message>
    <message>
        <source>On top of that, for each cm² of its cross-section</source>
        <translation>毛坯截面每 1 cm² 另加的时间</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Clear it to go back to the starting value</source>
        <translation>清空即恢复为初始值</translation>
    </message>
    <message>
        <source>Workholding</source>
        <translation>夹具</translation>
    </message>
    <message>
        <source>Add Workholding</source>
        <translation>添加夹具</translation>
    </message>
    <message>
        <source>Standard stages</source>
        <translation>标准工序</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>工艺参数</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Starting value</source>
        <translation>初始值</translation>
    </message>
    <message>
        <source>Add a heat treatment, a plating or an inspection that this part needs, and Derive puts it in its place.</source>
        <translation>添加该零件需要的热处理、表面处理或检验，“生成工步”会把它排到合适的位置。</translation>
    </message>
</context>
<context>
    <name>rw::FileMenu</name>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>打开示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
</context>
<context>
    <name>rw::FileQuestions</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation>要保存对 %1 的更改吗？</translation>
    </message>
    <message>
        <source>Changes that are not saved will be lost.</source>
        <translation>未保存的更改将会丢失。</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>放弃(&amp;D)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Recover the unsaved work on %1?</source>
        <translation>要恢复 %1 中未保存的工作吗？</translation>
    </message>
    <message>
        <source>Routewright ended before it was saved. The copy is from %1.</source>
        <translation>Routewright 在保存之前意外结束。副本的时间是 %1。</translation>
    </message>
    <message>
        <source>The file %1 was changed after that.</source>
        <translation>文件 %1 在此之后被修改过。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>以后再说(&amp;L)</translation>
    </message>
    <message>
        <source>%1 has errors.</source>
        <translation>%1 有错误。</translation>
    </message>
    <message>
        <source>It can be opened to mend them, but not planned until then.</source>
        <translation>可以打开并修正，但修正之前无法规划。</translation>
    </message>
    <message>
        <source>&amp;Open Anyway</source>
        <translation>仍然打开(&amp;O)</translation>
    </message>
    <message>
        <source>Save the new route of %1?</source>
        <translation>要保存 %1 的新工艺路线吗？</translation>
    </message>
</context>
<context>
    <name>rw::FindField</name>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Find an operation</source>
        <translation>查找工步</translation>
    </message>
    <message>
        <source>Find an operation by id, name or feature; Enter goes to the next (Ctrl+F)</source>
        <translation>按编号、名称或特征查找工步；按 Enter 转到下一个（Ctrl+F）</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1/%2</translation>
    </message>
</context>
<context>
    <name>rw::FormulaPage</name>
    <message>
        <source>Its time is typed in. Part &gt; Cutting Calculator can work one out.</source>
        <translation>其工时是手工填写的。可用“零件 &gt; 切削时间计算器”计算。</translation>
    </message>
    <message>
        <source>Its feature no longer yields it: derive again.</source>
        <translation>其特征已不再产生该工步：请重新生成。</translation>
    </message>
    <message>
        <source>On %1 with %2</source>
        <translation>机床 %1，刀具 %2</translation>
    </message>
    <message>
        <source>The operation has %1 s instead.</source>
        <translation>该工步实际采用 %1 秒。</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Select a feature or a derived operation to see how its time is worked out.</source>
        <translation>选择一个特征或生成的工步，查看其工时是如何算出的。</translation>
    </message>
    <message>
        <source>n: spindle speed, vc: cutting speed, f: feed, fz: feed per tooth, z: teeth, vf: feed rate,
D: diameter, L: length, W: width, h: stock, ap: depth of cut, i: passes, k: strips,
P: pitch, b: width of the tool, K: spark-out factor. Lengths are in mm.</source>
        <translation>n：主轴转速，vc：切削速度，f：进给量，fz：每齿进给量，z：齿数，vf：进给速度，
D：直径，L：长度，W：宽度，h：余量，ap：背吃刀量，i：走刀次数，k：走刀行数，
P：螺距，b：刀具宽度，K：光磨系数。长度单位为 mm。</translation>
    </message>
    <message>
        <source>The operation is not offered this machine.</source>
        <translation>该工步不能选用此机床。</translation>
    </message>
    <message>
        <source>The operation has %1 s of auxiliary time instead.</source>
        <translation>该工步实际采用的辅助时间为 %1 秒。</translation>
    </message>
</context>
<context>
    <name>rw::FrontQuestion</name>
    <message>
        <source>Cost against time</source>
        <translation>成本与时间</translation>
    </message>
    <message>
        <source>Cost per part</source>
        <translation>单件成本</translation>
    </message>
    <message>
        <source>Time per part (s)</source>
        <translation>单件工时（秒）</translation>
    </message>
    <message>
        <source>No front yet.</source>
        <translation>尚无前沿。</translation>
    </message>
    <message>
        <source>From the front</source>
        <translation>取自前沿</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>The route takes no time, so there is nothing to trade. Give the operations cutting times to see a front.</source>
        <translation>该路线不耗时，因此无从权衡。请为工步填写切削时间，再查看前沿。</translation>
    </message>
    <message>
        <source>Click a point to see its route against the one that is shown, which the cross marks.</source>
        <translation>单击一点，可将其路线与当前路线（叉号所示）对比。</translation>
    </message>
</context>
<context>
    <name>rw::GraphActions</name>
    <message>
        <source>&amp;Add Operation</source>
        <translation>添加工步(&amp;A)</translation>
    </message>
    <message>
        <source>Add an operation; a double-click on a free spot does so too</source>
        <translation>添加工步；也可以双击空白处</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>工步</translation>
    </message>
    <message>
        <source>Add &amp;Following Operation</source>
        <translation>添加后续工步(&amp;F)</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>重命名(&amp;N)</translation>
    </message>
    <message>
        <source>Edit Machines and &amp;Times</source>
        <translation>编辑机床和工时(&amp;T)</translation>
    </message>
    <message>
        <source>Clear Pin&amp;s</source>
        <translation>清除锁定(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Select A&amp;ll</source>
        <translation>全选(&amp;L)</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>创建副本(&amp;U)</translation>
    </message>
    <message>
        <source>Add &amp;Edge</source>
        <translation>添加约束(&amp;E)</translation>
    </message>
    <message>
        <source>Draw an edge from the selected operation, or join several in the order they were picked</source>
        <translation>从所选工步引出一条约束，或按选取顺序连接多个工步</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>约束</translation>
    </message>
    <message>
        <source>Select Ne&amp;xt Edge</source>
        <translation>选择下一条约束(&amp;X)</translation>
    </message>
    <message>
        <source>Select Previous Edge</source>
        <translation>选择上一条约束</translation>
    </message>
    <message>
        <source>&amp;Waive the Rule Here</source>
        <translation>在此处豁免该原则(&amp;W)</translation>
    </message>
    <message>
        <source>Remove the edge, and keep deriving from adding it</source>
        <translation>删除这条约束，生成工步时也不再添加</translation>
    </message>
    <message>
        <source>&amp;Make Alternative</source>
        <translation>设为备选方案(&amp;M)</translation>
    </message>
    <message>
        <source>Make the selected operations chains of which the route takes one; those joined by edges form a chain</source>
        <translation>把所选工步设为若干加工链，路线只取其一；由约束相连的工步构成一条链</translation>
    </message>
    <message>
        <source>Alternative</source>
        <translation>备选方案</translation>
    </message>
    <message>
        <source>Show &amp;Redundant Edges</source>
        <translation>显示冗余约束(&amp;R)</translation>
    </message>
    <message>
        <source>Mark the edges that others imply</source>
        <translation>标出可由其他约束推出的约束</translation>
    </message>
    <message>
        <source>Redundant</source>
        <translation>冗余</translation>
    </message>
    <message>
        <source>Rem&amp;ove Redundant Edges</source>
        <translation>删除冗余约束(&amp;O)</translation>
    </message>
    <message>
        <source>Remove the edges that others imply</source>
        <translation>删除可由其他约束推出的约束</translation>
    </message>
    <message>
        <source>Arran&amp;ge</source>
        <translation>自动排列(&amp;G)</translation>
    </message>
    <message>
        <source>Lay the graph out in layers</source>
        <translation>分层排列优先图</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Actual Size</source>
        <translation>实际大小(&amp;A)</translation>
    </message>
    <message>
        <source>Fi&amp;t</source>
        <translation>适合窗口(&amp;T)</translation>
    </message>
    <message>
        <source>Show the whole graph</source>
        <translation>显示整个优先图</translation>
    </message>
    <message>
        <source>&amp;Find Operation</source>
        <translation>查找工步(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Graph as a Picture…</source>
        <translation>优先图图片(&amp;G)…</translation>
    </message>
    <message>
        <source>Save the precedence graph as SVG, PNG or PDF</source>
        <translation>将优先图保存为 SVG、PNG 或 PDF</translation>
    </message>
    <message>
        <source>Export the Graph</source>
        <translation>导出优先图</translation>
    </message>
    <message>
        <source>graph</source>
        <translation>优先图</translation>
    </message>
    <message>
        <source>%1-graph</source>
        <translation>%1-优先图</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG 矢量图 (*.svg)</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG 图像 (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>The graph was not exported.</source>
        <translation>优先图未能导出。</translation>
    </message>
    <message>
        <source>The graph was saved as %1.</source>
        <translation>优先图已保存为 %1。</translation>
    </message>
    <message>
        <source>&amp;Graph</source>
        <translation>优先图(&amp;G)</translation>
    </message>
    <message>
        <source>Restore Waived Edge</source>
        <translation>恢复已豁免的约束</translation>
    </message>
    <message>
        <source>&amp;Rule</source>
        <translation>原则(&amp;R)</translation>
    </message>
    <message>
        <source>Move to C&amp;hain</source>
        <translation>移入加工链(&amp;H)</translation>
    </message>
    <message>
        <source>This Alternati&amp;ve</source>
        <translation>此备选方案(&amp;V)</translation>
    </message>
    <message>
        <source>New Chain</source>
        <translation>新加工链</translation>
    </message>
    <message>
        <source>Chain %1: %2</source>
        <translation>加工链 %1：%2</translation>
    </message>
    <message>
        <source>&amp;Pin This Chain</source>
        <translation>锁定此加工链(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Take Out of the Chain</source>
        <translation>移出加工链(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>重命名(&amp;R)…</translation>
    </message>
    <message>
        <source>Rename the Alternative</source>
        <translation>重命名备选方案</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名称：</translation>
    </message>
    <message>
        <source>&amp;Dissolve</source>
        <translation>解散(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;In One Clamping</source>
        <translation>一次安装(&amp;I)</translation>
    </message>
    <message>
        <source>Do the selected operations without letting go of the part</source>
        <translation>不松开工件，在一次安装中完成所选工步</translation>
    </message>
    <message>
        <source>Clamping</source>
        <translation>一次安装</translation>
    </message>
    <message>
        <source>On One Machine</source>
        <translation>同一机床</translation>
    </message>
    <message>
        <source>Do the selected operations in one visit to one machine</source>
        <translation>在同一机床的一道工序中完成所选工步</translation>
    </message>
    <message>
        <source>Take Out of &amp;Groups</source>
        <translation>移出工步组(&amp;G)</translation>
    </message>
    <message>
        <source>Switch Off</source>
        <translation>停用工步</translation>
    </message>
    <message>
        <source>Leave the selected operations out of every route, and keep their edges</source>
        <translation>所选工步不再进入任何工艺路线，其约束保留</translation>
    </message>
</context>
<context>
    <name>rw::GraphEditor</name>
    <message>
        <source>A part can have at most %1 operations.</source>
        <translation>一个零件最多有 %1 个工步。</translation>
    </message>
    <message>
        <source>Add operation %1</source>
        <translation>添加工步 %1</translation>
    </message>
    <message>
        <source>An operation needs an id.</source>
        <translation>工步必须有编号。</translation>
    </message>
    <message>
        <source>Another operation has the id %1.</source>
        <translation>已有其他工步使用编号 %1。</translation>
    </message>
    <message>
        <source>Rename operation %1</source>
        <translation>重命名工步 %1</translation>
    </message>
    <message>
        <source>Move operation %1</source>
        <translation>移动工步 %1</translation>
    </message>
    <message>
        <source>Move %1 operations</source>
        <translation>移动 %1 个工步</translation>
    </message>
    <message>
        <source>Delete operation %1</source>
        <translation>删除工步 %1</translation>
    </message>
    <message>
        <source>Delete %1 operations</source>
        <translation>删除 %1 个工步</translation>
    </message>
    <message>
        <source>Waived: deriving will leave this out. Edit ▸ Graph ▸ Restore Waived Edge brings it back.</source>
        <translation>已豁免：生成工步时将不再添加。可用“编辑 ▸ 优先图 ▸ 恢复已豁免的约束”恢复。</translation>
    </message>
    <message>
        <source>Clear pins</source>
        <translation>清除锁定</translation>
    </message>
    <message>
        <source>Arrange the graph</source>
        <translation>排列优先图</translation>
    </message>
    <message>
        <source>Arranging the graph…</source>
        <translation>正在排列优先图…</translation>
    </message>
    <message>
        <source>Nothing to paste: copy operations in the graph first.</source>
        <translation>没有可粘贴的内容：请先在优先图中复制工步。</translation>
    </message>
    <message>
        <source>Paste an operation</source>
        <translation>粘贴工步</translation>
    </message>
    <message>
        <source>Paste %1 operations</source>
        <translation>粘贴 %1 个工步</translation>
    </message>
    <message>
        <source>Both operations have the id %1. Rename one first.</source>
        <translation>两个工步的编号都是 %1。请先重命名其中一个。</translation>
    </message>
    <message>
        <source>The edge %1 → %2 is there already.</source>
        <translation>约束 %1 → %2 已存在。</translation>
    </message>
    <message>
        <source>Connect %1 operations</source>
        <translation>连接 %1 个工步</translation>
    </message>
    <message>
        <source>Set the rule of edges</source>
        <translation>设置约束的原则</translation>
    </message>
    <message>
        <source>Stop waiving an edge</source>
        <translation>取消豁免约束</translation>
    </message>
    <message>
        <source>Restore edge %1 → %2</source>
        <translation>恢复约束 %1 → %2</translation>
    </message>
    <message>
        <source>Remove redundant edges</source>
        <translation>删除冗余约束</translation>
    </message>
    <message>
        <source>Redundant edges removed: %1. The order that the graph asks for is the same.</source>
        <translation>已删除 %1 条冗余约束。优先图要求的先后顺序不变。</translation>
    </message>
    <message>
        <source>Make an alternative</source>
        <translation>设为备选方案</translation>
    </message>
    <message>
        <source>The route will take exactly one of these %1 chains.</source>
        <translation>路线将从这 %1 条加工链中恰好选用一条。</translation>
    </message>
    <message>
        <source>This is one chain. For the next, right-click other operations and choose Move to Chain.</source>
        <translation>这是一条加工链。要添加下一条，请右击其他工步并选择“移入加工链”。</translation>
    </message>
    <message>
        <source>Move to a chain</source>
        <translation>移入加工链</translation>
    </message>
    <message>
        <source>Take out of the chain</source>
        <translation>移出加工链</translation>
    </message>
    <message>
        <source>Rename an alternative</source>
        <translation>重命名备选方案</translation>
    </message>
    <message>
        <source>Pin a chain</source>
        <translation>锁定加工链</translation>
    </message>
    <message>
        <source>Unpin a chain</source>
        <translation>解锁加工链</translation>
    </message>
    <message>
        <source>Dissolve an alternative</source>
        <translation>解散备选方案</translation>
    </message>
    <message>
        <source>A part can have at most %1 groups.</source>
        <translation>一个零件最多有 %1 个工步组。</translation>
    </message>
    <message>
        <source>Keep in one clamping</source>
        <translation>保持在一次安装中</translation>
    </message>
    <message>
        <source>Keep on one machine</source>
        <translation>保持在同一机床上</translation>
    </message>
    <message>
        <source>Take out of groups</source>
        <translation>移出工步组</translation>
    </message>
    <message>
        <source>Switch operations off</source>
        <translation>停用工步</translation>
    </message>
    <message>
        <source>Switch operations on</source>
        <translation>启用工步</translation>
    </message>
    <message>
        <source>No route will hold what is switched off. Its edges stay, and still order the others.</source>
        <translation>停用的工步不会进入任何工艺路线。其约束保留，仍决定其他工步的先后。</translation>
    </message>
</context>
<context>
    <name>rw::GraphPage</name>
    <message>
        <source>Remove Them</source>
        <translation>删除它们</translation>
    </message>
    <message>
        <source>Break the cycle first.</source>
        <translation>请先消除环。</translation>
    </message>
    <message>
        <source>Edges that others imply: %1 of %2</source>
        <translation>%2 条约束中有 %1 条可由其他约束推出</translation>
    </message>
    <message>
        <source>Selected: %1. Delete removes this edge.</source>
        <translation>已选中：%1。按 Delete 删除这条约束。</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>优先图</translation>
    </message>
</context>
<context>
    <name>rw::GraphTips</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Feature: %1</source>
        <translation>特征：%1</translation>
    </message>
    <message>
        <source>Step %1, on machine %2</source>
        <translation>第 %1 步，机床 %2</translation>
    </message>
    <message>
        <source>Tool: %1</source>
        <translation>刀具：%1</translation>
    </message>
    <message>
        <source>Setup: %1</source>
        <translation>装夹：%1</translation>
    </message>
    <message>
        <source>Not in the route</source>
        <translation>不在路线中</translation>
    </message>
    <message>
        <source>Pinned to machine %1</source>
        <translation>已锁定机床 %1</translation>
    </message>
    <message>
        <source>Pinned to tool %1</source>
        <translation>已锁定刀具 %1</translation>
    </message>
    <message>
        <source>Pinned to setup %1</source>
        <translation>已锁定装夹 %1</translation>
    </message>
    <message>
        <source>It comes from a rule. Delete waives it.</source>
        <translation>它来自排序原则。按 Delete 可豁免。</translation>
    </message>
    <message>
        <source>Redundant: other edges give the same order.</source>
        <translation>冗余：其他约束已确定同样的顺序。</translation>
    </message>
    <message>
        <source>It lies on a cycle, so no route is possible.</source>
        <translation>它位于环上，因此没有可行的路线。</translation>
    </message>
    <message>
        <source>The route takes exactly one chain of an alternative, and all of that chain.</source>
        <translation>路线从备选方案中恰好选用一条加工链，并执行其全部工步。</translation>
    </message>
    <message>
        <source>Switched off: no route holds it.</source>
        <translation>已停用：不进入任何工艺路线。</translation>
    </message>
</context>
<context>
    <name>rw::GraphView</name>
    <message>
        <source>Precedence graph</source>
        <translation>优先图</translation>
    </message>
    <message>
        <source>Drag from one operation to another, or select the first and press E.</source>
        <translation>从一个工步拖到另一个工步，或选中前一个工步后按 E。</translation>
    </message>
    <message>
        <source>Double-click here, or press N, to add the first operation.
Then drag from one operation to another to say which comes first.</source>
        <translation>双击此处或按 N，添加第一个工步。
然后从一个工步拖到另一个工步，指定先后顺序。</translation>
    </message>
    <message>
        <source>Drag to the operation that follows</source>
        <translation>拖到后续工步上</translation>
    </message>
</context>
<context>
    <name>rw::GridCommands</name>
    <message>
        <source>Delete Rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Copy with Headings</source>
        <translation>连同标题复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>Set in All Selected Rows…</source>
        <translation>批量设置所选行…</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>全选</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>第 %1 行，%2：%3</translation>
    </message>
    <message>
        <source>No row was added.</source>
        <translation>未添加任何行。</translation>
    </message>
    <message>
        <source>Delete what is in use?</source>
        <translation>要删除正在使用的内容吗？</translation>
    </message>
    <message>
        <source>Nothing was deleted.</source>
        <translation>未删除任何内容。</translation>
    </message>
    <message>
        <source>Delete from %1</source>
        <translation>从“%1”中删除</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未作任何更改。</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>清除单元格</translation>
    </message>
    <message>
        <source>… and %1 more.</source>
        <translation>……另有 %1 项。</translation>
    </message>
    <message>
        <source>Some cells cannot be set. Nothing has been changed yet.</source>
        <translation>部分单元格无法设置。目前尚未作任何更改。</translation>
    </message>
    <message>
        <source>Set the Others</source>
        <translation>设置其余单元格</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>未粘贴任何内容。</translation>
    </message>
</context>
<context>
    <name>rw::GridModel</name>
    <message>
        <source>Type to add</source>
        <translation>输入以添加</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>编辑%1</translation>
    </message>
</context>
<context>
    <name>rw::GridPage</name>
    <message>
        <source>Tables of this page</source>
        <translation>本页的表</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Shows the rows that hold every word typed here (Ctrl+F)</source>
        <translation>只显示包含此处所有关键词的行（Ctrl+F）</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Copy, paste, fill down and more</source>
        <translation>复制、粘贴、向下填充等</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1/%2</translation>
    </message>
</context>
<context>
    <name>rw::GridView</name>
    <message>
        <source>Enter sets every selected row (%1).</source>
        <translation>按 Enter 设置全部所选行（%1 行）。</translation>
    </message>
    <message>
        <source>Ctrl+Enter sets every selected row (%1).</source>
        <translation>按 Ctrl+Enter 设置全部所选行（%1 行）。</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>编辑%1</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>未作任何更改。%1</translation>
    </message>
    <message>
        <source>No row matches the filter.</source>
        <translation>没有符合筛选条件的行。</translation>
    </message>
</context>
<context>
    <name>rw::GroupOutline</name>
    <message>
        <source>%1: one clamping</source>
        <translation>%1：一次安装</translation>
    </message>
    <message>
        <source>%1: one machine</source>
        <translation>%1：同一机床</translation>
    </message>
</context>
<context>
    <name>rw::HelpWindow</name>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>Open the manual at the page on the current view</source>
        <translation>打开手册中有关当前视图的页面</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>教程(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;About Routewright</source>
        <translation>关于 Routewright(&amp;A)</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>前进</translation>
    </message>
    <message>
        <source>Find in the manual</source>
        <translation>在手册中查找</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>查找上一个</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>查找下一个</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>No page has this text.</source>
        <translation>没有哪一页含有该文字。</translation>
    </message>
    <message>
        <source>Pages with this text: %1</source>
        <translation>%1 页含有该文字</translation>
    </message>
</context>
<context>
    <name>rw::ImportDialog</name>
    <message>
        <source>&amp;Add to the open part</source>
        <translation>添加到当前零件(&amp;A)</translation>
    </message>
    <message>
        <source>Start a &amp;new part</source>
        <translation>新建零件(&amp;N)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Sheets and libraries</source>
        <translation>表格和刀具库</translation>
    </message>
    <message>
        <source>Entries with the same id are updated and the others added, in one step of undo</source>
        <translation>编号相同的条目将被更新，其余的将被添加；可一步撤销</translation>
    </message>
    <message>
        <source>Close the open part, and make a new one of these files alone</source>
        <translation>关闭当前零件，仅用这些文件新建一个零件</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>Operations: %1, machines: %2, tools: %3, setups: %4, edges: %5.</source>
        <translation>工步 %1 个，机床 %2 台，刀具 %3 把，装夹 %4 种，约束 %5 条。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Nothing can be imported until the errors in the list are mended.</source>
        <translation>修正列表中的错误之后才能导入。</translation>
    </message>
    <message>
        <source>Answer the questions to go on.</source>
        <translation>请回答问题以继续。</translation>
    </message>
    <message>
        <source>Every sheet is left out.</source>
        <translation>所有工作表都不导入。</translation>
    </message>
    <message>
        <source>%1 (left out)</source>
        <translation>%1（不导入）</translation>
    </message>
    <message>
        <source>Imported. %1</source>
        <translation>已导入。%1</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Import %1 files</source>
        <translation>导入 %1 个文件</translation>
    </message>
    <message>
        <source>Sheets (%1)</source>
        <translation>表格 (%1)</translation>
    </message>
    <message>
        <source>Tool libraries (%1)</source>
        <translation>刀具库 (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Read operations, machines, tools, setups or precedence from CSV or XLSX</source>
        <translation>从 CSV 或 XLSX 读取工步、机床、刀具、装夹或优先关系</translation>
    </message>
    <message>
        <source>Import sheets</source>
        <translation>导入表格</translation>
    </message>
    <message>
        <source>Read the tools of FreeCAD, Fusion or LinuxCNC</source>
        <translation>读取 FreeCAD、Fusion 或 LinuxCNC 的刀具</translation>
    </message>
    <message>
        <source>Import a tool library</source>
        <translation>导入刀具库</translation>
    </message>
    <message>
        <source>&amp;Import Sheets…</source>
        <translation>导入表格(&amp;I)…</translation>
    </message>
    <message>
        <source>Import &amp;Tool Library…</source>
        <translation>导入刀具库(&amp;T)…</translation>
    </message>
    <message>
        <source>The first rows as they will be stored</source>
        <translation>将要存入的前几行</translation>
    </message>
    <message>
        <source>How the files are read</source>
        <translation>文件的读取方式</translation>
    </message>
    <message>
        <source>%1 Warnings to read first: %2.</source>
        <translation>%1请先查看 %2 条警告。</translation>
    </message>
    <message>
        <source>This sheet gives no rows.</source>
        <translation>这张表没有可存入的行。</translation>
    </message>
</context>
<context>
    <name>rw::InsidePage</name>
    <message>
        <source>Repla&amp;y</source>
        <translation>回放(&amp;Y)</translation>
    </message>
    <message>
        <source>Play the run again, iteration by iteration</source>
        <translation>逐次迭代回放本次运行</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>迭代</translation>
    </message>
    <message>
        <source>The iteration whose particles are shown</source>
        <translation>显示哪一次迭代的粒子</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>Press F5 to see how the swarms move, spread and cool.</source>
        <translation>按 F5 查看粒子群如何移动、分散和降温。</translation>
    </message>
    <message>
        <source>After a run, replay its particles here.</source>
        <translation>运行之后，可在此回放粒子的运动。</translation>
    </message>
</context>
<context>
    <name>rw::ItemPage</name>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>(leave out)</source>
        <translation>（不导入）</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>&amp;Read as:</source>
        <translation>读作(&amp;R)：</translation>
    </message>
    <message>
        <source>What the rows of this sheet are</source>
        <translation>该工作表各行的内容</translation>
    </message>
    <message>
        <source>&amp;Headings in row:</source>
        <translation>标题所在行(&amp;H)：</translation>
    </message>
    <message>
        <source>Rows above the headings are not read</source>
        <translation>标题上方的行不予读取</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>编码(&amp;E)：</translation>
    </message>
    <message>
        <source>Choose another if the text looks garbled</source>
        <translation>文字出现乱码时，请改选其他编码</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Automatic (%1)</source>
        <translation>自动（%1）</translation>
    </message>
</context>
<context>
    <name>rw::KeptRoutesPage</name>
    <message>
        <source>Compare &amp;with:</source>
        <translation>对比对象(&amp;W)：</translation>
    </message>
    <message>
        <source>Kept routes</source>
        <translation>留存的路线</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>现行</translation>
    </message>
    <message>
        <source>The route that the shop runs today</source>
        <translation>车间目前使用的路线</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>重命名(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Keep Route</source>
        <translation>留存路线(&amp;K)</translation>
    </message>
    <message>
        <source>Keep the route that is shown with the project</source>
        <translation>把当前路线留存在项目中</translation>
    </message>
    <message>
        <source>Add File…</source>
        <translation>添加文件…</translation>
    </message>
    <message>
        <source>Keep the route of a route file</source>
        <translation>留存路线文件中的路线</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>显示(&amp;S)</translation>
    </message>
    <message>
        <source>Make the selected route the one that is shown and printed</source>
        <translation>把所选路线设为当前显示和打印的路线</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove the selected route from the project</source>
        <translation>从项目中移除所选路线</translation>
    </message>
    <message>
        <source>“%1” does not fit the part: %2</source>
        <translation>“%1”不适用于该零件：%2</translation>
    </message>
    <message>
        <source>The route that is shown</source>
        <translation>当前路线</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（秒）</translation>
    </message>
    <message>
        <source>No route is kept yet. To see what a better route saves, drag the shown route into the order that the shop runs today, keep it, and press F5.</source>
        <translation>还没有留存的路线。要了解更好的路线能节省多少，请把当前路线拖成车间现行的顺序，留存后按 F5。</translation>
    </message>
    <message>
        <source>Keep a Route from a File</source>
        <translation>从文件留存路线</translation>
    </message>
    <message>
        <source>Route files (*.json)</source>
        <translation>路线文件 (*.json)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>The route was not added.</source>
        <translation>路线未能添加。</translation>
    </message>
    <message>
        <source>Keep Route</source>
        <translation>留存路线</translation>
    </message>
    <message>
        <source>Mark Route in Use</source>
        <translation>标记现行路线</translation>
    </message>
    <message>
        <source>Rename Route</source>
        <translation>重命名路线</translation>
    </message>
    <message>
        <source>Show Kept Route</source>
        <translation>显示留存的路线</translation>
    </message>
    <message>
        <source>Remove Kept Route</source>
        <translation>移除留存的路线</translation>
    </message>
    <message>
        <source>Kept Routes</source>
        <translation>留存路线</translation>
    </message>
    <message>
        <source>K&amp;eep This Route</source>
        <translation>留存当前路线(&amp;E)</translation>
    </message>
    <message>
        <source>Keep the route that is shown with the project, under a name</source>
        <translation>给当前路线命名，并留存在项目中</translation>
    </message>
    <message>
        <source>as shown</source>
        <translation>当前路线</translation>
    </message>
    <message>
        <source>press F5 for a route</source>
        <translation>按 F5 求解路线</translation>
    </message>
</context>
<context>
    <name>rw::LanguageWords</name>
    <message>
        <source>&amp;Language (语言)</source>
        <translation>语言 / Language(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
</context>
<context>
    <name>rw::Legend</name>
    <message>
        <source>Redundant</source>
        <translation>冗余</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>环</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Has a problem</source>
        <translation>有问题</translation>
    </message>
    <message>
        <source>Step in the route (out of date)</source>
        <translation>在路线中的序号（已过期）</translation>
    </message>
    <message>
        <source>Step in the route</source>
        <translation>在路线中的序号</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>已停用</translation>
    </message>
    <message>
        <source>In one clamping</source>
        <translation>一次安装</translation>
    </message>
    <message>
        <source>On one machine</source>
        <translation>同一机床</translation>
    </message>
</context>
<context>
    <name>rw::MainWindow</name>
    <message>
        <source>Tool bar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>零件(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>运行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>%1[*] — Routewright</source>
        <translation>%1[*] — Routewright</translation>
    </message>
</context>
<context>
    <name>rw::ManualView</name>
    <message>
        <source>Page of the manual</source>
        <translation>手册页面</translation>
    </message>
</context>
<context>
    <name>rw::ManyRunsPage</name>
    <message>
        <source>Starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>One run proves little. Press F5 to run the swarms on many seeds, and see whether the difference is real.</source>
        <translation>单次运行说明不了问题。按 F5 用多个种子运行，看差异是否显著。</translation>
    </message>
    <message>
        <source>No runs yet.</source>
        <translation>尚未运行。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1%2</translation>
    </message>
</context>
<context>
    <name>rw::MappingHeader</name>
    <message>
        <source>Meaning of column %1</source>
        <translation>%1 列的含义</translation>
    </message>
    <message>
        <source>What this column is read as</source>
        <translation>该列读作什么</translation>
    </message>
    <message>
        <source>(not read)</source>
        <translation>（不读取）</translation>
    </message>
</context>
<context>
    <name>rw::MaterialBox</name>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Change Material</source>
        <translation>更改材料</translation>
    </message>
    <message>
        <source>The part&apos;s material. %1 is cut as %2.</source>
        <translation>零件的材料。%1 按%2选取切削用量。</translation>
    </message>
    <message>
        <source>The part&apos;s material. Choose one, or type a grade such as 45, 40Cr or HT200.</source>
        <translation>零件的材料。可从列表中选择，或输入牌号，如 45、40Cr 或 HT200。</translation>
    </message>
</context>
<context>
    <name>rw::MatrixModel</name>
    <message>
        <source>Edge: %1.</source>
        <translation>约束：%1。</translation>
    </message>
    <message>
        <source>Implied: %1.</source>
        <translation>间接约束：%1。</translation>
    </message>
    <message>
        <source>%1 cannot come before %2: %3.</source>
        <translation>%1 不能先于 %2：%3。</translation>
    </message>
    <message>
        <source>%1 and %2 may come in either order.</source>
        <translation>%1 和 %2 的先后不限。</translation>
    </message>
    <message>
        <source>An operation cannot come before itself.</source>
        <translation>工步不能先于自身。</translation>
    </message>
    <message>
        <source>Add %1 edges</source>
        <translation>添加 %1 条约束</translation>
    </message>
    <message>
        <source>This entry follows from %1. Remove one of those edges.</source>
        <translation>此项由 %1 推出。请删除其中一条约束。</translation>
    </message>
</context>
<context>
    <name>rw::MatrixPage</name>
    <message>
        <source>Edge</source>
        <translation>约束</translation>
    </message>
    <message>
        <source>Implied</source>
        <translation>间接约束</translation>
    </message>
    <message>
        <source>Impossible</source>
        <translation>不可行</translation>
    </message>
    <message>
        <source>Click a cell to put its row before its column.</source>
        <translation>单击单元格，使该行的工步先于该列的工步。</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>约束矩阵</translation>
    </message>
</context>
<context>
    <name>rw::MatrixView</name>
    <message>
        <source>Constraint matrix</source>
        <translation>约束矩阵</translation>
    </message>
    <message>
        <source>Select at most %1 cells at a time.</source>
        <translation>一次最多选择 %1 个单元格。</translation>
    </message>
    <message>
        <source>Add operations in the graph or the table, then set their order here.</source>
        <translation>先在优先图或表中添加工步，再在此设置先后顺序。</translation>
    </message>
</context>
<context>
    <name>rw::NameEditor</name>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
</context>
<context>
    <name>rw::OneRunPage</name>
    <message>
        <source>&amp;Keep earlier runs</source>
        <translation>保留之前的运行(&amp;K)</translation>
    </message>
    <message>
        <source>Leave the last five runs on the chart, in thin lines</source>
        <translation>用细线在图上保留最近五次运行</translation>
    </message>
    <message>
        <source>Run &amp;Next Seed</source>
        <translation>运行下一个种子(&amp;N)</translation>
    </message>
    <message>
        <source>Run again from another first swarm</source>
        <translation>换一个初始种群重新运行</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan, double-click to see all.</source>
        <translation>滚动滚轮缩放，拖动平移，双击显示全部。</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>Press F5 to run PSO and SA-PSO from the same first swarm.</source>
        <translation>按 F5，从同一初始种群运行 PSO 和 SA-PSO。</translation>
    </message>
    <message>
        <source>The curves are flat because no swarm improved on the first one. To see them differ, use fewer particles, or a larger part such as the example “Reducer housing”.</source>
        <translation>曲线是平的，因为各算法都没能改进初始种群。要看出差异，请减少粒子数，或换用更大的零件，如示例“传动壳体”。</translation>
    </message>
</context>
<context>
    <name>rw::OutlineView</name>
    <message>
        <source>Outline of the part</source>
        <translation>零件轮廓</translation>
    </message>
    <message>
        <source>The outline is drawn as you type.</source>
        <translation>轮廓随输入即时绘出。</translation>
    </message>
</context>
<context>
    <name>rw::Panels</name>
    <message>
        <source>Re&amp;arrange Panels</source>
        <translation>调整面板位置(&amp;A)</translation>
    </message>
    <message>
        <source>Show title bars by which the panels can be dragged</source>
        <translation>显示标题栏，以便拖动面板</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>数据表</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>工艺路线</translation>
    </message>
    <message>
        <source>Charts and Problems</source>
        <translation>图表和问题</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Give this panel the whole window, or bring the others back (F11)</source>
        <translation>让此面板占满窗口，或恢复其他面板（F11）</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>面板(&amp;P)</translation>
    </message>
    <message>
        <source>Go to &amp;Next Panel</source>
        <translation>转到下一个面板(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Enlarge Current Panel</source>
        <translation>放大当前面板(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
</context>
<context>
    <name>rw::PartForm</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>The name of the part</source>
        <translation>零件的名称</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>数据来源</translation>
    </message>
    <message>
        <source>Where the data comes from</source>
        <translation>数据的出处</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>成本最低</translation>
    </message>
    <message>
        <source>Least time</source>
        <translation>时间最短</translation>
    </message>
    <message>
        <source>What the best route is best at</source>
        <translation>评判最佳路线的标准</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>优化目标</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>编辑%1</translation>
    </message>
    <message>
        <source>Batch size</source>
        <translation>批量</translation>
    </message>
    <message>
        <source>parts</source>
        <translation>件</translation>
    </message>
    <message>
        <source>Weight of machine use</source>
        <translation>机床使用权重</translation>
    </message>
    <message>
        <source>Weight of tool use</source>
        <translation>刀具使用权重</translation>
    </message>
    <message>
        <source>Weight of machine changes</source>
        <translation>更换机床权重</translation>
    </message>
    <message>
        <source>Weight of setup changes</source>
        <translation>更换装夹权重</translation>
    </message>
    <message>
        <source>Weight of tool changes</source>
        <translation>更换刀具权重</translation>
    </message>
    <message>
        <source>This term of the cost is multiplied by it; 0 leaves the term out</source>
        <translation>该项成本乘以此权重；为 0 则不计该项</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>未作任何更改。%1</translation>
    </message>
    <message>
        <source>Parts that share each preparation</source>
        <translation>分摊每次准终时间的零件数</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>宽放率</translation>
    </message>
    <message>
        <source>Servicing and rest, on top of cutting time, auxiliary time and changes</source>
        <translation>布置工作地与休息时间，按切削时间、辅助时间和更换时间之和计</translation>
    </message>
</context>
<context>
    <name>rw::Plot</name>
    <message>
        <source>&amp;Save Chart As…</source>
        <translation>图表另存为(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Copy Chart</source>
        <translation>复制图表(&amp;C)</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>保存图表</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG 图像 (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG 矢量图 (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>The chart was not saved.</source>
        <translation>图表未能保存。</translation>
    </message>
</context>
<context>
    <name>rw::PreviewModel</name>
    <message>
        <source>T number</source>
        <translation>刀号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Diameter (mm)</source>
        <translation>直径（mm）</translation>
    </message>
    <message>
        <source>Diameter as written</source>
        <translation>直径原文</translation>
    </message>
    <message>
        <source>Flutes</source>
        <translation>齿数</translation>
    </message>
</context>
<context>
    <name>rw::PreviewStrip</name>
    <message>
        <source>&amp;Use This Route</source>
        <translation>采用此路线(&amp;U)</translation>
    </message>
    <message>
        <source>Make the previewed route the part&apos;s own. Undo takes it back.</source>
        <translation>将预览的路线设为零件的工艺路线，可以撤销。</translation>
    </message>
    <message>
        <source>En&amp;d Preview</source>
        <translation>结束预览(&amp;D)</translation>
    </message>
    <message>
        <source>Show the part&apos;s own route again</source>
        <translation>重新显示零件的工艺路线</translation>
    </message>
    <message>
        <source>Use Another Route</source>
        <translation>采用其他路线</translation>
    </message>
    <message>
        <source>Preview of &quot;%1&quot;. The part keeps and saves &quot;%2&quot;, at %3.</source>
        <translation>正在预览“%1”。零件保留并保存的是“%2”（%3）。</translation>
    </message>
    <message>
        <source>Preview of &quot;%1&quot;. It is not saved with the part.</source>
        <translation>正在预览“%1”，它不会随零件保存。</translation>
    </message>
</context>
<context>
    <name>rw::ProblemsPage</name>
    <message>
        <source>An error: the part cannot be planned until it is mended.</source>
        <translation>错误：修正之前无法规划该零件。</translation>
    </message>
    <message>
        <source>A warning: the part can be planned all the same.</source>
        <translation>警告：仍可规划该零件。</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Pro&amp;blems</source>
        <translation>问题(&amp;B)</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>问题（%1）</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>没有问题</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2</source>
        <translation>错误 %1 个，警告 %2 个</translation>
    </message>
    <message>
        <source>No problems. Press F5 to plan the part.</source>
        <translation>没有问题。按 F5 规划工艺路线。</translation>
    </message>
    <message>
        <source>No operations yet</source>
        <translation>还没有工步</translation>
    </message>
    <message>
        <source>A part of the conflict. A click goes to where it can be changed.</source>
        <translation>冲突的一部分。单击可转到修改它的位置。</translation>
    </message>
</context>
<context>
    <name>rw::ProjectFiles</name>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Autosave failed, so save your work soon. %1</source>
        <translation>自动保存失败，请尽快手动保存。%1</translation>
    </message>
    <message>
        <source>Reload %1?</source>
        <translation>要重新加载 %1 吗？</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>重新加载(&amp;R)</translation>
    </message>
    <message>
        <source>The file was not opened.</source>
        <translation>文件未能打开。</translation>
    </message>
    <message>
        <source>The files were not opened.</source>
        <translation>这些文件未能打开。</translation>
    </message>
    <message>
        <source>A window holds one project. Open one project file, or only files to import.</source>
        <translation>一个窗口只能打开一个项目。请打开一个项目文件，或只选择要导入的文件。</translation>
    </message>
    <message>
        <source>Routewright projects (*.rwp)</source>
        <translation>Routewright 项目 (*.rwp)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Files to import (%1)</source>
        <translation>可导入的文件 (%1)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Another program has changed %1. Replace it?</source>
        <translation>其他程序修改了 %1。要覆盖它吗？</translation>
    </message>
    <message>
        <source>Its changes will be lost. Save As keeps both.</source>
        <translation>其他程序的更改将会丢失。使用“另存为”可同时保留两者。</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>覆盖(&amp;R)</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open: try Save As in another folder.</source>
        <translation>项目未能保存。您的工作仍在窗口中：请尝试另存到其他文件夹。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>A copy of unsaved work cannot be recovered. It is set aside as a .damaged file.</source>
        <translation>有一份未保存工作的副本无法恢复，已改名为 .damaged 文件保留。</translation>
    </message>
    <message>
        <source>The edits and the route that the file does not hold will be lost.</source>
        <translation>文件中没有的修改和工艺路线将会丢失。</translation>
    </message>
</context>
<context>
    <name>rw::QuestionList</name>
    <message>
        <source>Questions</source>
        <translation>待确认的问题</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
</context>
<context>
    <name>rw::Replanner</name>
    <message>
        <source>Re-s&amp;olve the Rest</source>
        <translation>重新求解其余工步(&amp;O)</translation>
    </message>
    <message>
        <source>Keep the pins and find the best route, moving as few steps as it can</source>
        <translation>保持锁定项不变，求最佳路线，并尽量少移动工步</translation>
    </message>
    <message>
        <source>&amp;Live Mode</source>
        <translation>实时求解(&amp;L)</translation>
    </message>
    <message>
        <source>After each edit, solve again in the background from the last route</source>
        <translation>每次编辑后，在后台从上一条路线出发重新求解</translation>
    </message>
    <message>
        <source>Re-solved</source>
        <translation>重新求解</translation>
    </message>
    <message>
        <source>Re-solve</source>
        <translation>重新求解</translation>
    </message>
    <message>
        <source>Solved again. %1</source>
        <translation>已重新求解。%1</translation>
    </message>
</context>
<context>
    <name>rw::ResultView</name>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>&amp;Copy Table</source>
        <translation>复制表格(&amp;C)</translation>
    </message>
</context>
<context>
    <name>rw::RouteEditor</name>
    <message>
        <source>Move &amp;Up</source>
        <translation>上移(&amp;U)</translation>
    </message>
    <message>
        <source>Do the selected steps earlier; or drag them</source>
        <translation>把所选工步提前；也可以直接拖动</translation>
    </message>
    <message>
        <source>Move &amp;Down</source>
        <translation>下移(&amp;D)</translation>
    </message>
    <message>
        <source>Do the selected steps later; or drag them</source>
        <translation>把所选工步推后；也可以直接拖动</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>改选(&amp;C)…</translation>
    </message>
    <message>
        <source>Pick another machine, tool or setup; or double-click it</source>
        <translation>改选机床、刀具或装夹；也可以双击它</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>锁定(&amp;P)</translation>
    </message>
    <message>
        <source>Make every route keep the current machine, tool or setup; in another column, all three</source>
        <translation>让所有路线都沿用当前的机床、刀具或装夹；在其他列中则三者都锁定</translation>
    </message>
    <message>
        <source>Clear Pins</source>
        <translation>清除锁定</translation>
    </message>
    <message>
        <source>Leave every choice to the solver again</source>
        <translation>所有选择重新交给求解器</translation>
    </message>
    <message>
        <source>Clear Pins (%1)</source>
        <translation>清除锁定（%1）</translation>
    </message>
    <message>
        <source>&amp;Machine</source>
        <translation>机床(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Tool</source>
        <translation>刀具(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Setup</source>
        <translation>装夹(&amp;S)</translation>
    </message>
</context>
<context>
    <name>rw::RouteModel</name>
    <message>
        <source>Step</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>工步</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>装夹</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（秒）</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>This step uses none.</source>
        <translation>该工步不使用此项。</translation>
    </message>
    <message>
        <source>Its chain is pinned: every route takes it.</source>
        <translation>其加工链已锁定：所有路线都会选用。</translation>
    </message>
    <message>
        <source>Pinned: every route keeps this choice.</source>
        <translation>已锁定：所有路线都沿用此选择。</translation>
    </message>
</context>
<context>
    <name>rw::RoutePage</name>
    <message>
        <source>Out of date: the part has changed. Press F5 to plan again.</source>
        <translation>已过期：零件已被修改。按 F5 重新规划。</translation>
    </message>
    <message>
        <source>Change the route</source>
        <translation>调整路线</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>工艺路线</translation>
    </message>
    <message>
        <source>Cost %1 per part.</source>
        <translation>单件成本 %1。</translation>
    </message>
    <message>
        <source>Cost %1 and %2 s per part.</source>
        <translation>单件成本 %1，工时 %2 秒。</translation>
    </message>
    <message>
        <source>Changes: %1 machine, %2 setup, %3 tool.</source>
        <translation>换机床 %1 次，换装夹 %2 次，换刀 %3 次。</translation>
    </message>
    <message>
        <source>The route does not avoid changes until you give them a price under Changes.</source>
        <translation>在“更换”中填写成本或时间后，路线才会减少更换。</translation>
    </message>
    <message>
        <source>The time includes %1 s of preparation, at a batch of %2.</source>
        <translation>工时中含准终时间 %1 秒（按批量 %2 分摊）。</translation>
    </message>
</context>
<context>
    <name>rw::RouteSwitch</name>
    <message>
        <source>Route by:</source>
        <translation>路线来源：</translation>
    </message>
    <message>
        <source>Show Route &amp;By</source>
        <translation>路线来源(&amp;B)</translation>
    </message>
    <message>
        <source>Show the route that %1 found</source>
        <translation>显示 %1 求得的路线</translation>
    </message>
    <message>
        <source>%1: %2 s</source>
        <translation>%1：%2 秒</translation>
    </message>
    <message>
        <source>%1: cost %2</source>
        <translation>%1：成本 %2</translation>
    </message>
    <message>
        <source>%1: out of date</source>
        <translation>%1：已过期</translation>
    </message>
    <message>
        <source>Route Before the Run</source>
        <translation>运行前的路线</translation>
    </message>
    <message>
        <source>Show the route that the latest run has beaten</source>
        <translation>显示被最近一次运行取代的工艺路线</translation>
    </message>
    <message>
        <source>The route that you chose stays. %1 has found a better one.</source>
        <translation>您选定的路线保持不变。%1 找到了更好的路线。</translation>
    </message>
    <message>
        <source>Ctrl+4 shows the route that the part had before.</source>
        <translation>按 Ctrl+4 可查看零件原来的路线。</translation>
    </message>
    <message>
        <source>It found nothing better, so the part keeps its route.</source>
        <translation>未找到更好的路线，零件保留原路线。</translation>
    </message>
</context>
<context>
    <name>rw::RouteTable</name>
    <message>
        <source>Steps of the route</source>
        <translation>工艺路线的工步</translation>
    </message>
    <message>
        <source>No route yet. Press F5 to find one.</source>
        <translation>还没有工艺路线。按 F5 求解。</translation>
    </message>
</context>
<context>
    <name>rw::RunCharts</name>
    <message>
        <source>%1: %2 at iteration %3</source>
        <translation>%1：第 %3 次迭代时为 %2</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>种子 %1</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛曲线</translation>
    </message>
    <message>
        <source>Best cost</source>
        <translation>最佳成本</translation>
    </message>
    <message>
        <source>Best time (s)</source>
        <translation>最佳时间（秒）</translation>
    </message>
    <message>
        <source>%1, run %2, seed %3</source>
        <translation>%1，第 %2 次运行，种子 %3</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 为 %2</translation>
    </message>
    <message>
        <source>Inside the run</source>
        <translation>运行过程</translation>
    </message>
    <message>
        <source>Mean cost</source>
        <translation>平均成本</translation>
    </message>
    <message>
        <source>Mean time (s)</source>
        <translation>平均时间（秒）</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Temperature (s)</source>
        <translation>温度（秒）</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>Distance from the best, at iteration %1</source>
        <translation>第 %1 次迭代时到最优位置的距离</translation>
    </message>
    <message>
        <source>Cost of the particle</source>
        <translation>粒子的成本</translation>
    </message>
    <message>
        <source>Time of the particle (s)</source>
        <translation>粒子的时间（秒）</translation>
    </message>
    <message>
        <source>Spread: mean distance from the best</source>
        <translation>分散度：到最优位置的平均距离</translation>
    </message>
    <message>
        <source>Inertia weight: mean and range</source>
        <translation>惯性权重：平均值与范围</translation>
    </message>
    <message>
        <source>Acceptance rate (%)</source>
        <translation>接受率（%）</translation>
    </message>
</context>
<context>
    <name>rw::RunCommands</name>
    <message>
        <source>Running. Shift+F5 stops and keeps the best route so far.</source>
        <translation>正在运行。按 Shift+F5 停止，并保留目前的最佳路线。</translation>
    </message>
    <message>
        <source>Stopped after %1 s, with the best route so far.</source>
        <translation>已在 %1 秒后停止，保留了目前的最佳路线。</translation>
    </message>
    <message>
        <source>The run ended after %1 s.</source>
        <translation>运行结束，用时 %1 秒。</translation>
    </message>
    <message>
        <source>The run was stopped because the part changed.</source>
        <translation>零件已被修改，运行已停止。</translation>
    </message>
    <message>
        <source>The run failed.</source>
        <translation>运行失败。</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>运行(&amp;R)</translation>
    </message>
    <message>
        <source>Find the best route, with Auto and both swarms side by side</source>
        <translation>同时运行自动求解和两种粒子群算法，求最佳路线</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Stop, and keep the best route so far</source>
        <translation>停止，并保留目前的最佳路线</translation>
    </message>
    <message>
        <source>&amp;Keep Improving</source>
        <translation>继续优化(&amp;K)</translation>
    </message>
    <message>
        <source>Search on from the route that is shown, unless it is proven best</source>
        <translation>从当前路线继续搜索，除非已证明它最优</translation>
    </message>
    <message>
        <source>Run Se&amp;ttings…</source>
        <translation>运行设置(&amp;T)…</translation>
    </message>
    <message>
        <source>Seed, time limit and threads</source>
        <translation>随机种子、时限和线程数</translation>
    </message>
    <message>
        <source>Run One &amp;Alone</source>
        <translation>单独运行(&amp;A)</translation>
    </message>
    <message>
        <source>Progress of the run</source>
        <translation>运行进度</translation>
    </message>
    <message>
        <source>The part cannot be planned yet.</source>
        <translation>目前还无法规划该零件。</translation>
    </message>
    <message>
        <source>&amp;Go to First Problem</source>
        <translation>转到第一个问题(&amp;G)</translation>
    </message>
    <message>
        <source>Improving for up to %1 s. Shift+F5 stops and keeps the best route so far.</source>
        <translation>正在继续优化，最长 %1 秒。按 Shift+F5 停止，并保留目前的最佳路线。</translation>
    </message>
</context>
<context>
    <name>rw::RunSettingsDialog</name>
    <message>
        <source>&amp;Time limit:</source>
        <translation>时限(&amp;T)：</translation>
    </message>
    <message>
        <source>Run Settings</source>
        <translation>运行设置</translation>
    </message>
    <message>
        <source>A whole number. With the same seed, a swarm finds the same route again.</source>
        <translation>整数。种子相同时，粒子群算法会得到同样的路线。</translation>
    </message>
    <message>
        <source>Time limit in seconds</source>
        <translation>时限（秒）</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>All cores (%1)</source>
        <translation>全部核心（%1）</translation>
    </message>
    <message>
        <source>Without a time limit, Auto searches for a few seconds and the swarms run all their iterations. Auto always stops at a proof. The settings are saved with the project.</source>
        <translation>不设时限时，自动求解搜索几秒钟，粒子群算法完成全部迭代。自动求解一旦证明最优即停止。这些设置随项目保存。</translation>
    </message>
    <message>
        <source>&amp;Seed:</source>
        <translation>种子(&amp;S)：</translation>
    </message>
    <message>
        <source>T&amp;hreads:</source>
        <translation>线程数(&amp;H)：</translation>
    </message>
    <message>
        <source>Change run settings</source>
        <translation>修改运行设置</translation>
    </message>
</context>
<context>
    <name>rw::SavingStrip</name>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>See the two routes side by side</source>
        <translation>并排查看两条路线</translation>
    </message>
</context>
<context>
    <name>rw::SectionTable</name>
    <message>
        <source>Ø and fit</source>
        <translation>Ø 及公差</translation>
    </message>
    <message>
        <source>Such as 35k6, 30 0/-0.1 or M20x1.5. Of a groove its floor, and of a taper its left end.</source>
        <translation>如 35k6、30 0/-0.1 或 M20x1.5。环槽填槽底直径，锥面填左端直径。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>In mm. Leave one blank, and it takes the rest of the part&apos;s length.</source>
        <translation>单位 mm。可有一段留空，取零件的剩余长度。</translation>
    </message>
    <message>
        <source>In mm</source>
        <translation>单位 mm</translation>
    </message>
    <message>
        <source>the rest</source>
        <translation>剩余</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>A thread, a right diameter or a module sets it for you</source>
        <translation>填入螺纹、右端直径或模数后自动设定</translation>
    </message>
    <message>
        <source>Chamfer</source>
        <translation>倒角</translation>
    </message>
    <message>
        <source>Its size, on each corner that stands out. 1/0 is left only, and 0/1 right only.</source>
        <translation>各凸角的倒角尺寸。1/0 表示仅左端，0/1 表示仅右端。</translation>
    </message>
    <message>
        <source>Ra</source>
        <translation>Ra</translation>
    </message>
    <message>
        <source>The roughness in µm. Blank: any.</source>
        <translation>表面粗糙度，单位 µm。留空表示不限。</translation>
    </message>
    <message>
        <source>Keyway</source>
        <translation>键槽</translation>
    </message>
    <message>
        <source>Width × depth and fit, as in 12x3.3 JS9. Without a depth it has the standard one.</source>
        <translation>宽 × 深及公差带，如 12x3.3 JS9。不填深度则取标准值。</translation>
    </message>
    <message>
        <source>Width × length × depth and fit, as in 12x45x5 N9. Without a depth it has the standard one.</source>
        <translation>宽 × 长 × 深及公差带，如 12x45x5 N9。不填深度则取标准值。</translation>
    </message>
    <message>
        <source>Right Ø</source>
        <translation>右端 Ø</translation>
    </message>
    <message>
        <source>Of a taper, the diameter at its right end</source>
        <translation>锥面右端的直径</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模数</translation>
    </message>
    <message>
        <source>Of gear teeth or a spline</source>
        <translation>指轮齿或花键</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>齿数</translation>
    </message>
    <message>
        <source>How many a gear or a spline has</source>
        <translation>齿轮或花键的齿数</translation>
    </message>
    <message>
        <source>Shoulder Ra</source>
        <translation>台肩 Ra</translation>
    </message>
    <message>
        <source>With a roughness, the step at its right end becomes a face of its own, which can take a tolerance</source>
        <translation>填入粗糙度后，该段右端的台肩成为单独的端面，可标注几何公差</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>内孔</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>外形</translation>
    </message>
    <message>
        <source>For a hollow part, type the bore&apos;s diameter. Without a length it goes through.</source>
        <translation>空心零件请输入内孔直径。不填长度即为通孔。</translation>
    </message>
    <message>
        <source>Type the first diameter, such as 30h8, then Tab and its length. Enter begins the next section.</source>
        <translation>输入第一段的直径，如 30h8，按 Tab 后输入长度。按 Enter 开始下一段。</translation>
    </message>
    <message>
        <source>Add Section</source>
        <translation>添加一段</translation>
    </message>
    <message>
        <source>Insert Above</source>
        <translation>在上方插入</translation>
    </message>
</context>
<context>
    <name>rw::SeedCharts</name>
    <message>
        <source>Median curves</source>
        <translation>中位数曲线</translation>
    </message>
    <message>
        <source>Lines are medians; bands run between the quartiles.</source>
        <translation>曲线为中位数，色带为上下四分位数之间的范围。</translation>
    </message>
    <message>
        <source>Best cost: median and quartiles</source>
        <translation>最佳成本：中位数与四分位数</translation>
    </message>
    <message>
        <source>Best time (s): median and quartiles</source>
        <translation>最佳时间（秒）：中位数与四分位数</translation>
    </message>
    <message>
        <source>Box plots</source>
        <translation>箱线图</translation>
    </message>
    <message>
        <source>Boxes hold the quartiles, whiskers reach the best and the worst, and points are runs (the first %1).</source>
        <translation>箱体为四分位范围，须线延伸到最佳和最差值，点为各次运行（前 %1 次）。</translation>
    </message>
    <message>
        <source>Final cost</source>
        <translation>最终成本</translation>
    </message>
    <message>
        <source>Final time (s)</source>
        <translation>最终时间（秒）</translation>
    </message>
    <message>
        <source>%1
Worst: %2
Upper quartile: %3
Median: %4
Lower quartile: %5
Best: %6</source>
        <translation>%1
最差：%2
上四分位数：%3
中位数：%4
下四分位数：%5
最佳：%6</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>参数扫描</translation>
    </message>
    <message>
        <source>Lines are means; bands run between the quartiles.</source>
        <translation>曲线为平均值，色带为上下四分位数之间的范围。</translation>
    </message>
    <message>
        <source>Final cost: mean and quartiles</source>
        <translation>最终成本：平均值与四分位数</translation>
    </message>
    <message>
        <source>Final time (s): mean and quartiles</source>
        <translation>最终时间（秒）：平均值与四分位数</translation>
    </message>
</context>
<context>
    <name>rw::SettingsForm</name>
    <message>
        <source>Both swarms</source>
        <translation>两种算法共用</translation>
    </message>
    <message>
        <source>PSO</source>
        <translation>PSO</translation>
    </message>
    <message>
        <source>SA-PSO</source>
        <translation>SA-PSO</translation>
    </message>
    <message>
        <source>Click a setting to see what it does. Those not marked “paper” are lost from the paper, or not in it, and have our defaults.</source>
        <translation>单击参数可查看其作用。未标“论文”的参数在论文中已缺失或未提及，取本软件的默认值。</translation>
    </message>
    <message>
        <source>&amp;Paper&apos;s Values</source>
        <translation>论文取值(&amp;P)</translation>
    </message>
    <message>
        <source>All &amp;Defaults</source>
        <translation>全部默认值(&amp;D)</translation>
    </message>
    <message>
        <source>Restore the settings that the paper gives, and leave the others</source>
        <translation>恢复论文给出的参数，其余不变</translation>
    </message>
    <message>
        <source>Restore the paper&apos;s values, and our defaults for the rest</source>
        <translation>恢复论文的取值，其余恢复为本软件的默认值</translation>
    </message>
    <message>
        <source>%1 The paper&apos;s value is %2.</source>
        <translation>%1论文的取值为 %2。</translation>
    </message>
    <message>
        <source>%1 Our default is %2.</source>
        <translation>%1本软件的默认值为 %2。</translation>
    </message>
    <message>
        <source>paper: %1</source>
        <translation>论文：%1</translation>
    </message>
</context>
<context>
    <name>rw::ShareChart</name>
    <message>
        <source>%1 (%2 %)</source>
        <translation>%1（%2%）</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>rw::ShownRoute</name>
    <message>
        <source>Saved route</source>
        <translation>已保存的路线</translation>
    </message>
</context>
<context>
    <name>rw::StartPage</name>
    <message>
        <source>Start page</source>
        <translation>起始页</translation>
    </message>
    <message>
        <source>&amp;Start Page</source>
        <translation>起始页(&amp;S)</translation>
    </message>
    <message>
        <source>Examples, recent files and ways to begin a part</source>
        <translation>示例、最近的文件和新建零件的各种方式</translation>
    </message>
    <message>
        <source>Finds the best order, machines, tools and setups for machining a part.</source>
        <translation>为零件加工找出最佳的顺序、机床、刀具和装夹。</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近的文件</translation>
    </message>
    <message>
        <source>Back to the open part</source>
        <translation>返回当前零件</translation>
    </message>
    <message>
        <source>New part</source>
        <translation>新建零件</translation>
    </message>
    <message>
        <source>Draw its operations, or list its features</source>
        <translation>绘制工步，或列出零件特征</translation>
    </message>
    <message>
        <source>New part in a shop</source>
        <translation>按车间新建零件</translation>
    </message>
    <message>
        <source>With machines, tools and rates filled in</source>
        <translation>已填好机床、刀具和费率</translation>
    </message>
    <message>
        <source>Import sheets</source>
        <translation>导入表格</translation>
    </message>
    <message>
        <source>A routing or tables, from XLSX or CSV</source>
        <translation>从 XLSX 或 CSV 导入工艺路线或数据表</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Or drop a file on this window</source>
        <translation>也可以把文件拖到此窗口</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>教程</translation>
    </message>
    <message>
        <source>From a part to its card in ten minutes</source>
        <translation>十分钟，从零件到工艺卡片</translation>
    </message>
    <message>
        <source>%1 operations, drawn as a graph. The one to try first</source>
        <translation>%1 个工步，以优先图绘制。建议先试这个</translation>
    </message>
    <message>
        <source>%1 operations, derived from a milled part&apos;s features</source>
        <translation>%1 个工步，由铣削件的特征生成</translation>
    </message>
    <message>
        <source>%1 operations: turning, heat treatment and grinding</source>
        <translation>%1 个工步：车削、热处理和磨削</translation>
    </message>
    <message>
        <source>%1 operations on a casting, cut from six sides</source>
        <translation>铸件，%1 个工步，六面加工</translation>
    </message>
    <message>
        <source>%1 operations</source>
        <translation>%1 个工步</translation>
    </message>
    <message>
        <source>Projects that you open or save are listed here.</source>
        <translation>打开或保存过的项目会列在这里。</translation>
    </message>
    <message>
        <source>%1 operations, hard enough to compare the swarms on</source>
        <translation>%1 个工步，难度适合对比粒子群算法</translation>
    </message>
    <message>
        <source>%1 operations, with rules on how the part is clamped</source>
        <translation>%1 个工步，带有安装规则</translation>
    </message>
</context>
<context>
    <name>rw::StoredView</name>
    <message>
        <source>The first rows as they will be stored</source>
        <translation>将要存入的前几行</translation>
    </message>
</context>
<context>
    <name>rw::SwarmPanel</name>
    <message>
        <source>Change swarm settings</source>
        <translation>修改粒子群参数</translation>
    </message>
    <message>
        <source>Also &amp;compare</source>
        <translation>同时对比(&amp;C)</translation>
    </message>
    <message>
        <source>PSO with the paper&apos;s inertia that grows with distance, and no annealing</source>
        <translation>采用论文中随距离增大的惯性权重、不退火的 PSO</translation>
    </message>
    <message>
        <source>PSO with the paper&apos;s annealing test and redraws, and fixed inertia</source>
        <translation>采用论文中的退火判据和重抽、惯性权重固定的 PSO</translation>
    </message>
    <message>
        <source>PSO with w = 0.729 and c1 = c2 = 1.494</source>
        <translation>w = 0.729、c1 = c2 = 1.494 的 PSO</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Add PSO or SA-PSO with any settings</source>
        <translation>添加任意参数的 PSO 或 SA-PSO</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove the selected variant, if you added it</source>
        <translation>移除所选的变体（仅限自行添加的）</translation>
    </message>
    <message>
        <source>The variant was not added.</source>
        <translation>变体未能添加。</translation>
    </message>
    <message>
        <source>Swarms to compare as well</source>
        <translation>同时对比的算法</translation>
    </message>
</context>
<context>
    <name>rw::SwarmSettingsDialog</name>
    <message>
        <source>These settings cannot be used.</source>
        <translation>无法使用这些参数。</translation>
    </message>
    <message>
        <source>Swarm Settings</source>
        <translation>粒子群参数</translation>
    </message>
    <message>
        <source>Add Variant</source>
        <translation>添加变体</translation>
    </message>
    <message>
        <source>Swarm</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>SA-PSO with other settings</source>
        <translation>改动参数的 SA-PSO</translation>
    </message>
    <message>
        <source>PSO with other settings</source>
        <translation>改动参数的 PSO</translation>
    </message>
</context>
<context>
    <name>rw::SweepPage</name>
    <message>
        <source>Settin&amp;g:</source>
        <translation>参数(&amp;G)：</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>从(&amp;F)：</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>到(&amp;T)：</translation>
    </message>
    <message>
        <source>&amp;Values:</source>
        <translation>取值个数(&amp;V)：</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>Choose a setting and its range, and press F5 to see what it changes.</source>
        <translation>选择一个参数及其范围，按 F5 查看它的影响。</translation>
    </message>
</context>
<context>
    <name>rw::SwitchOffQuestion</name>
    <message>
        <source>Resources to do without</source>
        <translation>要停用的资源</translation>
    </message>
    <message>
        <source>Without machine</source>
        <translation>停用机床</translation>
    </message>
    <message>
        <source>Without tool</source>
        <translation>停用刀具</translation>
    </message>
    <message>
        <source>Without setup</source>
        <translation>停用装夹</translation>
    </message>
    <message>
        <source>Tick a machine, tool or setup to see the best route without it.</source>
        <translation>勾选机床、刀具或装夹，查看停用它之后的最佳路线。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
</context>
<context>
    <name>rw::Tables</name>
    <message>
        <source>Chain of operations</source>
        <translation>加工链的工步</translation>
    </message>
    <message>
        <source>Of the rows with one id, exactly one chain is performed, whole</source>
        <translation>编号相同的各行中，恰好完整执行一条加工链</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>The route must take this chain</source>
        <translation>路线必须选用这条加工链</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>备选方案</translation>
    </message>
    <message>
        <source>If a feature can be made in several ways, give each way a row under the same id. The route takes one of them.</source>
        <translation>如果一个特征有多种做法，请用同一编号为每种做法（加工链）各写一行。路线只选用其中之一。</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Rows with one id are ways to the same end</source>
        <translation>编号相同的行是达到同一目的的不同做法</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Free text</source>
        <translation>任意文字</translation>
    </message>
    <message>
        <source>chain %1</source>
        <translation>加工链 %1</translation>
    </message>
    <message>
        <source>Add Alternative</source>
        <translation>添加备选方案</translation>
    </message>
    <message>
        <source>Add Chain</source>
        <translation>添加加工链</translation>
    </message>
    <message>
        <source>From the row&apos;s machine to %1. Blank: the general figure.</source>
        <translation>从该行的机床转到 %1。留空则用通用值。</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>General</source>
        <translation>通用</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>per change</source>
        <translation>每次</translation>
    </message>
    <message>
        <source>A machine change counts as a setup change and a tool change too</source>
        <translation>更换机床同时计为一次更换装夹和一次换刀</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Of one change</source>
        <translation>每更换一次</translation>
    </message>
    <message>
        <source>Counts at the first step</source>
        <translation>首个工步也计入</translation>
    </message>
    <message>
        <source>Whether the first step of a route pays for this change</source>
        <translation>路线的第一个工步是否计入这项更换</translation>
    </message>
    <message>
        <source>Machine change</source>
        <translation>更换机床</translation>
    </message>
    <message>
        <source>Setup change</source>
        <translation>更换装夹</translation>
    </message>
    <message>
        <source>Tool change</source>
        <translation>更换刀具</translation>
    </message>
    <message>
        <source>Pair Costs</source>
        <translation>机床间成本</translation>
    </message>
    <message>
        <source>Pair Times</source>
        <translation>机床间时间</translation>
    </message>
    <message>
        <source>Add machines first. Each pair of them can then have its own change figure.</source>
        <translation>请先添加机床，之后可为每两台机床单独设定更换的数值。</translation>
    </message>
    <message>
        <source>Blank: the general figure</source>
        <translation>留空则用通用值</translation>
    </message>
    <message>
        <source>Pair List</source>
        <translation>机床间列表</translation>
    </message>
    <message>
        <source>The figures of Pair Costs and Pair Times are listed here, one direction a row.</source>
        <translation>此处列出“机床间成本”和“机床间时间”中的数值，每个方向一行。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>转出</translation>
    </message>
    <message>
        <source>The machine that the part leaves</source>
        <translation>零件离开的机床</translation>
    </message>
    <message>
        <source>To</source>
        <translation>转入</translation>
    </message>
    <message>
        <source>The machine that it goes to</source>
        <translation>零件转入的机床</translation>
    </message>
    <message>
        <source>Add Pair</source>
        <translation>添加机床对</translation>
    </message>
    <message>
        <source>These edges go too: %1.</source>
        <translation>这些约束也将删除：%1。</translation>
    </message>
    <message>
        <source>These alternatives lose an operation: %1.</source>
        <translation>这些备选方案将失去工步：%1。</translation>
    </message>
    <message>
        <source>A new id follows through everywhere</source>
        <translation>修改编号后，所有引用处随之更新</translation>
    </message>
    <message>
        <source>method %1</source>
        <translation>加工方法 %1</translation>
    </message>
    <message>
        <source>Cutting time, where no special time holds</source>
        <translation>切削时间，没有特定工时时采用</translation>
    </message>
    <message>
        <source>%1 special</source>
        <translation>%1 特定</translation>
    </message>
    <message>
        <source>After</source>
        <translation>紧前工步</translation>
    </message>
    <message>
        <source>The operations that must be done before this one</source>
        <translation>必须在本工步之前完成的工步</translation>
    </message>
    <message>
        <source>The route must use this one. Leave it blank for a free choice.</source>
        <translation>路线必须使用此项。留空则自由选择。</translation>
    </message>
    <message>
        <source>rough</source>
        <translation>粗加工</translation>
    </message>
    <message>
        <source>semi-finish</source>
        <translation>半精加工</translation>
    </message>
    <message>
        <source>finish</source>
        <translation>精加工</translation>
    </message>
    <message>
        <source>superfinish</source>
        <translation>光整加工</translation>
    </message>
    <message>
        <source>What is done, as the card will say it</source>
        <translation>加工内容，将写在工艺卡片上</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>Any of these can do it</source>
        <translation>其中任一均可</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>Any of these can do it. Blank: it needs no tool.</source>
        <translation>其中任一均可。留空表示不需要刀具。</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>装夹</translation>
    </message>
    <message>
        <source>Any of these will do. Blank: it needs no setup.</source>
        <translation>其中任一均可。留空表示不需要装夹。</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>The surface that it machines</source>
        <translation>所加工的表面</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>加工阶段</translation>
    </message>
    <message>
        <source>How far it takes its feature</source>
        <translation>把特征加工到什么程度</translation>
    </message>
    <message>
        <source>Keeps %1 as typed.</source>
        <translation>按输入保留 %1。</translation>
    </message>
    <message>
        <source>Pinned machine</source>
        <translation>锁定机床</translation>
    </message>
    <message>
        <source>Pinned tool</source>
        <translation>锁定刀具</translation>
    </message>
    <message>
        <source>Pinned setup</source>
        <translation>锁定装夹</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>工步</translation>
    </message>
    <message>
        <source>Type the name of the first operation above, or paste rows from a spreadsheet.</source>
        <translation>在上方输入第一个工步的名称，或从电子表格粘贴多行。</translation>
    </message>
    <message>
        <source>Add Operation</source>
        <translation>添加工步</translation>
    </message>
    <message>
        <source>Add Method</source>
        <translation>添加加工方法</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Main before secondary</source>
        <translation>先主后次</translation>
    </message>
    <message>
        <source>Face before hole</source>
        <translation>先面后孔</translation>
    </message>
    <message>
        <source>Rough before finish</source>
        <translation>先粗后精</translation>
    </message>
    <message>
        <source>Datum first</source>
        <translation>基准先行</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>先后顺序</translation>
    </message>
    <message>
        <source>Pick two operations above, or drag from one to the other in the graph.</source>
        <translation>在上方选取两个工步，或在优先图中从一个工步拖到另一个。</translation>
    </message>
    <message>
        <source>First</source>
        <translation>先</translation>
    </message>
    <message>
        <source>The operation that comes earlier</source>
        <translation>排在前面的工步</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>后</translation>
    </message>
    <message>
        <source>The operation that comes later</source>
        <translation>排在后面的工步</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>原则</translation>
    </message>
    <message>
        <source>The reason for this order, if any</source>
        <translation>这样排序的理由（可不填）</translation>
    </message>
    <message>
        <source>Add Edge</source>
        <translation>添加约束</translation>
    </message>
    <message>
        <source>Adds the machine %1.</source>
        <translation>将添加机床 %1。</translation>
    </message>
    <message>
        <source>Adds the tool %1.</source>
        <translation>将添加刀具 %1。</translation>
    </message>
    <message>
        <source>Adds the setup %1.</source>
        <translation>将添加装夹 %1。</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>可用</translation>
    </message>
    <message>
        <source>Untick to keep it out of every route</source>
        <translation>取消勾选后，任何路线都不使用它</translation>
    </message>
    <message>
        <source>Used by</source>
        <translation>用于</translation>
    </message>
    <message>
        <source>The operations that list it</source>
        <translation>列有此项的工步</translation>
    </message>
    <message>
        <source>per min</source>
        <translation>每分钟</translation>
    </message>
    <message>
        <source>per use</source>
        <translation>每次</translation>
    </message>
    <message>
        <source>Charged once for each step that uses it</source>
        <translation>每个使用它的工步计费一次</translation>
    </message>
    <message>
        <source>For one change on this machine. Blank: the general figure under Changes.</source>
        <translation>在本机床上更换一次的数值。留空则用“更换”中的通用值。</translation>
    </message>
    <message>
        <source>Charged while it cuts, changes and is prepared (MCI)</source>
        <translation>切削、更换和准终期间均计费（MCI）</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>准终时间</translation>
    </message>
    <message>
        <source>Spent once a batch, each time the route comes to this machine</source>
        <translation>路线每次转到本机床时，每批花费一次</translation>
    </message>
    <message>
        <source>Workshop</source>
        <translation>车间</translation>
    </message>
    <message>
        <source>Printed on the process card</source>
        <translation>打印在工艺卡片上</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>可做工艺</translation>
    </message>
    <message>
        <source>What it can do; features choose machines by it</source>
        <translation>能完成的工艺；特征据此选择机床</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>最高转速</translation>
    </message>
    <message>
        <source>r/min</source>
        <translation>r/min</translation>
    </message>
    <message>
        <source>Of the spindle</source>
        <translation>指主轴</translation>
    </message>
    <message>
        <source>Finest grade</source>
        <translation>最高精度</translation>
    </message>
    <message>
        <source>IT</source>
        <translation>IT</translation>
    </message>
    <message>
        <source>The finest tolerance grade that it holds</source>
        <translation>能保证的最高公差等级</translation>
    </message>
    <message>
        <source>Largest size</source>
        <translation>最大尺寸</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Of a workpiece</source>
        <translation>指工件</translation>
    </message>
    <message>
        <source>The tool&apos;s own cutting data</source>
        <translation>刀具自身的切削用量</translation>
    </message>
    <message>
        <source>Charged while it cuts (TCI)</source>
        <translation>切削期间计费（TCI）</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Features choose tools by it</source>
        <translation>特征据此选择刀具</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Of the cutting part</source>
        <translation>指切削部分</translation>
    </message>
    <message>
        <source>Flutes</source>
        <translation>齿数</translation>
    </message>
    <message>
        <source>How many teeth it has</source>
        <translation>刀齿的数目</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>刃长</translation>
    </message>
    <message>
        <source>How deep it can cut</source>
        <translation>能切削的深度</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>螺距</translation>
    </message>
    <message>
        <source>Of a tap</source>
        <translation>指丝锥</translation>
    </message>
    <message>
        <source>T number</source>
        <translation>刀号</translation>
    </message>
    <message>
        <source>In its tool library</source>
        <translation>在其刀具库中的编号</translation>
    </message>
    <message>
        <source>Cutting speed</source>
        <translation>切削速度</translation>
    </message>
    <message>
        <source>m/min</source>
        <translation>m/min</translation>
    </message>
    <message>
        <source>Spindle speed</source>
        <translation>主轴转速</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>进给量</translation>
    </message>
    <message>
        <source>mm/tooth</source>
        <translation>mm/齿</translation>
    </message>
    <message>
        <source>mm/min</source>
        <translation>mm/min</translation>
    </message>
    <message>
        <source>Type a machine&apos;s id above, paste rows, or use File &gt; New from Shop.</source>
        <translation>在上方输入机床编号、粘贴多行，或使用“文件 &gt; 按车间新建”。</translation>
    </message>
    <message>
        <source>Add Machine</source>
        <translation>添加机床</translation>
    </message>
    <message>
        <source>Type a tool&apos;s id above, paste rows, or import a tool library.</source>
        <translation>在上方输入刀具编号、粘贴多行，或导入刀具库。</translation>
    </message>
    <message>
        <source>Add Tool</source>
        <translation>添加刀具</translation>
    </message>
    <message>
        <source>A setup is a way to hold the part, such as +Z for top up. Type its id above.</source>
        <translation>装夹是零件的一种夹持方式，如 +Z 表示顶面朝上。请在上方输入其编号。</translation>
    </message>
    <message>
        <source>Add Setup</source>
        <translation>添加装夹</translation>
    </message>
    <message>
        <source>%1 is used by the operations %2.</source>
        <translation>%1 被工步 %2 使用。</translation>
    </message>
    <message>
        <source>%1 is used by the stages %2.</source>
        <translation>%1 被中间工序 %2 使用。</translation>
    </message>
    <message>
        <source>%1 has change figures for %2.</source>
        <translation>%1 设有与 %2 之间的更换数值。</translation>
    </message>
    <message>
        <source>%1 is used by the features %2.</source>
        <translation>%1 被特征 %2 使用。</translation>
    </message>
    <message>
        <source>An operation that is left without a machine cannot be planned.</source>
        <translation>没有机床的工步将无法规划。</translation>
    </message>
    <message>
        <source>An operation that is left without any is planned as needing none.</source>
        <translation>一项也不剩的工步将按不需要此项来规划。</translation>
    </message>
    <message>
        <source>To keep it out of routes for a while, untick Available instead.</source>
        <translation>如果只想暂时停用，请改为取消勾选“可用”。</translation>
    </message>
    <message>
        <source>The shop cannot be read.</source>
        <translation>无法读取车间文件。</translation>
    </message>
    <message>
        <source>A new part. Machines: %1, tools: %2, setups: %3.</source>
        <translation>已新建零件。机床 %1 台，刀具 %2 把，装夹 %3 种。</translation>
    </message>
    <message>
        <source>Save as Shop</source>
        <translation>另存为车间</translation>
    </message>
    <message>
        <source>My shop.rws</source>
        <translation>我的车间.rws</translation>
    </message>
    <message>
        <source>Shops (*.rws)</source>
        <translation>车间 (*.rws)</translation>
    </message>
    <message>
        <source>The shop was not saved.</source>
        <translation>车间未能保存。</translation>
    </message>
    <message>
        <source>Saved. The shop is now listed under File &gt; New from Shop.</source>
        <translation>已保存。该车间现已列在“文件 &gt; 按车间新建”中。</translation>
    </message>
    <message>
        <source>&amp;Other Shop or Part…</source>
        <translation>其他车间或零件(&amp;O)…</translation>
    </message>
    <message>
        <source>New from Shop</source>
        <translation>按车间新建</translation>
    </message>
    <message>
        <source>Shops and parts (*.rws *.rwp)</source>
        <translation>车间和零件 (*.rws *.rwp)</translation>
    </message>
    <message>
        <source>New from S&amp;hop</source>
        <translation>按车间新建(&amp;H)</translation>
    </message>
    <message>
        <source>Save as S&amp;hop…</source>
        <translation>另存为车间(&amp;H)…</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>工步</translation>
    </message>
    <message>
        <source>#2 after an id is its second method</source>
        <translation>编号后加 #2 表示其第二种加工方法</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Special Times</source>
        <translation>特定工时</translation>
    </message>
    <message>
        <source>If an operation takes another time on one machine or with one tool, pick it above.</source>
        <translation>如果某工步在某台机床上或用某把刀具时的工时不同，请在上方选取该工步。</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>The time holds on this machine</source>
        <translation>该工时适用于此机床</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>The time holds with this tool</source>
        <translation>该工时适用于此刀具</translation>
    </message>
    <message>
        <source>The most specific row wins: machine and tool, then machine, then tool</source>
        <translation>以最具体的一行为准：先看机床加刀具，再看机床，最后看刀具</translation>
    </message>
    <message>
        <source>Add Time</source>
        <translation>添加工时</translation>
    </message>
    <message>
        <source>From ↓  To →</source>
        <translation>从 ↓  到 →</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>更换</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>可达深度</translation>
    </message>
    <message>
        <source>How deep it goes. Blank: its flute length.</source>
        <translation>可伸入的深度。留空则取刃长。</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>From its library. Deriving takes the one for the part&apos;s material, and any figure that you type goes first.</source>
        <translation>来自刀具库。生成工步时选用适合零件材料的预设，手工填写的值优先。</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>保持在</translation>
    </message>
    <message>
        <source>In one clamping: the part is not let go of between them. On one machine: it may be clamped anew, but does not leave the machine.</source>
        <translation>一次安装：其间不松开工件。同一机床：可以重新安装，但工件不离开机床。</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>工步组</translation>
    </message>
    <message>
        <source>To keep operations in one clamping or on one machine, pick them above, or select them in the graph and press C or M.</source>
        <translation>要让工步在一次安装中或同一机床上完成，请在上方选择它们，或在优先图中选中后按 C 或 M。</translation>
    </message>
    <message>
        <source>What messages call the group</source>
        <translation>消息中对该工步组的称呼</translation>
    </message>
    <message>
        <source>Other steps may stand between them, and groups may overlap</source>
        <translation>其间可以有其他工步，工步组也可以重叠</translation>
    </message>
    <message>
        <source>Add Group</source>
        <translation>添加工步组</translation>
    </message>
    <message>
        <source>This rule loses an operation: %1</source>
        <translation>这条规则将失去一个工步：%1</translation>
    </message>
    <message>
        <source>off</source>
        <translation>停用</translation>
    </message>
    <message>
        <source>Auxiliary</source>
        <translation>辅助</translation>
    </message>
    <message>
        <source>Approach, return, indexing and gauging. It holds the machine, and does not wear the tool.</source>
        <translation>进刀、退刀、分度和测量。占用机床，但不磨损刀具。</translation>
    </message>
    <message>
        <source>Spent once a batch, for this operation alone</source>
        <translation>每批一次，仅用于本工步</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>停用</translation>
    </message>
    <message>
        <source>Tick to leave it out of every route. It keeps its edges.</source>
        <translation>勾选后它不进入任何工艺路线，其约束保留。</translation>
    </message>
    <message>
        <source>For one change to this setup. Blank: the machine&apos;s figure, or else the general one.</source>
        <translation>换到此装夹一次的数值。留空则用机床的数值，其次用通用数值。</translation>
    </message>
    <message>
        <source>Only after</source>
        <translation>须先完成</translation>
    </message>
    <message>
        <source>It waits for these operations, which make the surfaces that it locates on</source>
        <translation>这些工步加工出它的定位基准，须先完成</translation>
    </message>
    <message>
        <source>Only until</source>
        <translation>截止工步</translation>
    </message>
    <message>
        <source>No clamping in it begins once any of these operations is done, as when a raw surface is cut away</source>
        <translation>其中任一工步完成后，不能再用它开始新的安装，例如粗基准已被切除</translation>
    </message>
    <message>
        <source>Spent once a batch, for each clamping in it</source>
        <translation>每批一次，用它的每次安装都计入</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>更换</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>控制方式</translation>
    </message>
    <message>
        <source>It sets the auxiliary times. Only CNC cuts contours.</source>
        <translation>决定辅助时间。只有数控机床能加工轮廓。</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>轴数</translation>
    </message>
    <message>
        <source>With 4 it turns the part as an index table does, and with 5 it reaches every free side</source>
        <translation>4 轴可像分度工作台那样转动零件，5 轴可加工所有敞开的面</translation>
    </message>
    <message>
        <source>Index table</source>
        <translation>分度工作台</translation>
    </message>
    <message>
        <source>It reaches four sides in one clamping</source>
        <translation>一次安装可加工四个侧面</translation>
    </message>
    <message>
        <source>Driven tools</source>
        <translation>动力刀具</translation>
    </message>
    <message>
        <source>A lathe that also drills and mills off the axis</source>
        <translation>还能在轴线以外钻削和铣削的车床</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>回转直径</translation>
    </message>
    <message>
        <source>The largest diameter that it turns</source>
        <translation>能车削的最大直径</translation>
    </message>
    <message>
        <source>Travel</source>
        <translation>行程</translation>
    </message>
    <message>
        <source>Of up to three axes, as in 800 × 500 × 500. Of a lathe, the longest part.</source>
        <translation>最多三个轴，如 800 × 500 × 500。对于车床，指最大工件长度。</translation>
    </message>
    <message>
        <source>Speeds</source>
        <translation>各级转速</translation>
    </message>
    <message>
        <source>Those of a geared machine, as in 45, 90, 180. Blank: any speed.</source>
        <translation>有级变速机床的转速，如 45, 90, 180。留空表示无级变速。</translation>
    </message>
    <message>
        <source>Finest tolerance</source>
        <translation>最小几何公差</translation>
    </message>
    <message>
        <source>The closest geometric tolerance that it holds</source>
        <translation>能保证的最小几何公差</translation>
    </message>
    <message>
        <source>To buy</source>
        <translation>待购</translation>
    </message>
    <message>
        <source>Derive added it as a standard tool. Untick once the shop has it.</source>
        <translation>“生成工步”添加的标准刀具。车间购入后请取消勾选。</translation>
    </message>
    <message>
        <source>Workholding</source>
        <translation>夹具</translation>
    </message>
    <message>
        <source>The chuck, vise or fixture that it uses</source>
        <translation>所用的卡盘、平口钳或其他夹具</translation>
    </message>
    <message>
        <source>Locates on</source>
        <translation>定位基准</translation>
    </message>
    <message>
        <source>The features that it locates on, or &quot;blank&quot; for a surface that is not machined</source>
        <translation>用来定位的特征；不加工的表面填“blank”</translation>
    </message>
    <message>
        <source>A surface that is not machined</source>
        <translation>不加工的表面</translation>
    </message>
    <message>
        <source>%1 is listed by the workholding %2. One that lists no machine fits every machine.</source>
        <translation>%1 列在夹具 %2 中。未列任何机床的夹具适用于所有机床。</translation>
    </message>
    <message>
        <source>Keep the machines, tools, workholding, setups and change costs for other parts</source>
        <translation>保存机床、刀具、夹具、装夹和更换成本，供其他零件使用</translation>
    </message>
</context>
<context>
    <name>rw::ThemeWords</name>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
</context>
<context>
    <name>rw::TimelinePage</name>
    <message>
        <source>Load of each machine</source>
        <translation>各机床的负荷</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负荷</translation>
    </message>
    <message>
        <source>Busy (s)</source>
        <translation>占用（秒）</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>工步数</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>时间线</translation>
    </message>
    <message>
        <source>%1
Steps: %2
Cutting: %3 s per part
Auxiliary time, with changes: %4 s per part
Servicing and rest: %5 s per part
Preparation: %6 s per part
Busy for a batch of %7: %8 min</source>
        <translation>%1
工步数：%2
切削：每件 %3 秒
辅助时间（含更换）：每件 %4 秒
宽放：每件 %5 秒
准终：每件 %6 秒
批量 %7 件共占用：%8 分钟</translation>
    </message>
</context>
<context>
    <name>rw::TimelineView</name>
    <message>
        <source>Machine</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>Clamping</source>
        <translation>安装</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>工步</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>No route yet. Press F5 to find one.</source>
        <translation>还没有工艺路线。按 F5 求解。</translation>
    </message>
    <message>
        <source>cost %1</source>
        <translation>成本 %1</translation>
    </message>
    <message>
        <source>Timeline of the route</source>
        <translation>工艺路线的时间线</translation>
    </message>
    <message>
        <source>%1, from step %2 to step %3
To begin it: %4</source>
        <translation>%1，第 %2 步至第 %3 步
开始前需要：%4</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>准终</translation>
    </message>
    <message>
        <source>Auxiliary</source>
        <translation>辅助</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>%1 %2 s</source>
        <translation>%1 %2 秒</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>宽放</translation>
    </message>
</context>
<context>
    <name>rw::TurnedPartDialog</name>
    <message>
        <source>These features are not shown here, and stay: %1.</source>
        <translation>以下特征不在此显示，将保持不变：%1。</translation>
    </message>
    <message>
        <source>Bore, section %1: %2</source>
        <translation>内孔第 %1 段：%2</translation>
    </message>
    <message>
        <source>Outside, section %1: %2</source>
        <translation>外形第 %1 段：%2</translation>
    </message>
    <message>
        <source>&amp;Centre holes</source>
        <translation>中心孔(&amp;C)</translation>
    </message>
    <message>
        <source>Turned Part</source>
        <translation>回转体零件</translation>
    </message>
    <message>
        <source>O&amp;utside, from left to right</source>
        <translation>外形，从左到右(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Bore, from left to right</source>
        <translation>内孔，从左到右(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>应用(&amp;A)</translation>
    </message>
    <message>
        <source>Makes features of the sections, in one step of undo</source>
        <translation>把各段转为特征，可一步撤销</translation>
    </message>
    <message>
        <source>Ra of the &amp;left end</source>
        <translation>左端面 Ra(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;right end</source>
        <translation>右端面(&amp;R)</translation>
    </message>
    <message>
        <source>any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>The roughness of the end face in µm</source>
        <translation>端面的表面粗糙度，单位 µm</translation>
    </message>
    <message>
        <source>One in each end that has no bore, sized for the part</source>
        <translation>在没有内孔的每一端各钻一个，规格按零件大小选取</translation>
    </message>
    <message>
        <source>Makes this bar the part&apos;s blank. Any other is entered under Features &gt; Blank.</source>
        <translation>以该棒料作为零件的毛坯。其他毛坯请在“特征 &gt; 毛坯”中填写。</translation>
    </message>
    <message>
        <source>&amp;Make it from bar Ø%1 × %2</source>
        <translation>用 Ø%1 × %2 棒料作毛坯(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Make it from bar</source>
        <translation>用棒料作毛坯(&amp;M)</translation>
    </message>
    <message>
        <source>Discard the sections that you have typed?</source>
        <translation>要放弃已输入的各段吗？</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
</context>
<context>
    <name>rw::VerdictLabel</name>
    <message>
        <source>%1: cost %2 per part, in %3 steps</source>
        <translation>%1：单件成本 %2，共 %3 个工步</translation>
    </message>
    <message>
        <source>%1: %2 s per part, in %3 steps</source>
        <translation>%1：单件工时 %2 秒，共 %3 个工步</translation>
    </message>
    <message>
        <source>%1: cost %2 and %3 s per part, in %4 steps</source>
        <translation>%1：单件成本 %2，工时 %3 秒，共 %4 个工步</translation>
    </message>
    <message>
        <source>Shift+F5 stops.</source>
        <translation>按 Shift+F5 停止。</translation>
    </message>
    <message>
        <source>Searching for a route…</source>
        <translation>正在搜索工艺路线…</translation>
    </message>
    <message>
        <source>Press F5 to plan the part.</source>
        <translation>按 F5 规划工艺路线。</translation>
    </message>
    <message>
        <source>There is no route yet.</source>
        <translation>还没有工艺路线。</translation>
    </message>
    <message>
        <source>This route is out of date. Press F5 to plan again.</source>
        <translation>该路线已过期。按 F5 重新规划。</translation>
    </message>
    <message>
        <source>Draw the part&apos;s operations, list its features, or import a sheet.</source>
        <translation>请绘制零件的工步、列出特征，或导入表格。</translation>
    </message>
    <message>
        <source>Press Ctrl+J to derive the operations from the features.</source>
        <translation>按 Ctrl+J 由特征生成工步。</translation>
    </message>
    <message>
        <source>Press F8 to see what the part still needs.</source>
        <translation>按 F8 查看零件还缺少什么。</translation>
    </message>
    <message>
        <source>This route takes no time. Enter the times under Operations.</source>
        <translation>此路线的工时为零。请在“工步”中填写时间。</translation>
    </message>
    <message>
        <source>This route costs nothing. Enter the rates under Machines and Changes.</source>
        <translation>此路线的成本为零。请在“机床”和“更换”中填写费率。</translation>
    </message>
    <message>
        <source>The route that was saved with this part no longer fits it.</source>
        <translation>随零件保存的路线已不再适用。</translation>
    </message>
    <message>
        <source>%1 The data are thin.</source>
        <translation>%1但数据不足。</translation>
    </message>
    <message>
        <source>Press F8 to see the rules that conflict.</source>
        <translation>按 F8 查看相互冲突的规则。</translation>
    </message>
    <message>
        <source>Press F8 to see what to try.</source>
        <translation>按 F8 查看可以尝试的办法。</translation>
    </message>
    <message>
        <source>No route exists.</source>
        <translation>不存在可行的工艺路线。</translation>
    </message>
    <message>
        <source>No route found, though one may exist.</source>
        <translation>未找到工艺路线，但它可能存在。</translation>
    </message>
</context>
<context>
    <name>rw::WhatIfJob</name>
    <message>
        <source>The part cannot be planned yet. %1</source>
        <translation>目前还无法规划该零件。%1</translation>
    </message>
</context>
<context>
    <name>rw::WhatIfPage</name>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>&amp;Accept</source>
        <translation>采纳(&amp;A)</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>分析内容</translation>
    </message>
    <message>
        <source>Switch Off</source>
        <translation>停用资源</translation>
    </message>
    <message>
        <source>The best route without a machine, tool or setup</source>
        <translation>停用某机床、刀具或装夹后的最佳路线</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批量</translation>
    </message>
    <message>
        <source>The batch sizes at which the best route changes</source>
        <translation>最佳路线在哪些批量下改变</translation>
    </message>
    <message>
        <source>Cost/Time</source>
        <translation>成本/时间</translation>
    </message>
    <message>
        <source>The routes that trade cost against time</source>
        <translation>在成本与时间之间权衡的路线</translation>
    </message>
    <message>
        <source>Stop, and show the best that has been found (Shift+F5)</source>
        <translation>停止，并显示已找到的最佳结果（Shift+F5）</translation>
    </message>
    <message>
        <source>Accept What-If</source>
        <translation>采纳假设</translation>
    </message>
    <message>
        <source>Accepted: %1. Undo takes it back.</source>
        <translation>已采纳：%1。可撤销。</translation>
    </message>
    <message>
        <source>What If</source>
        <translation>假设分析</translation>
    </message>
    <message>
        <source>Ask What I&amp;f</source>
        <translation>假设分析(&amp;F)</translation>
    </message>
    <message>
        <source>Try doing without a resource, another batch size, or a trade of cost for time</source>
        <translation>试试停用某项资源、改变批量，或以成本换时间</translation>
    </message>
    <message>
        <source>as shown</source>
        <translation>当前路线</translation>
    </message>
    <message>
        <source>no route</source>
        <translation>没有路线</translation>
    </message>
    <message>
        <source>the best found</source>
        <translation>已找到的最佳路线</translation>
    </message>
    <message>
        <source>Take this route, and change the part as the question did. Undo takes both back.</source>
        <translation>采用这条路线，并按假设修改零件。撤销可同时还原两者。</translation>
    </message>
</context>
<context>
    <name>rw::WhyModel</name>
    <message>
        <source>%1: %2
Double-click to see the route.</source>
        <translation>%1：%2
双击查看该路线。</translation>
    </message>
    <message>
        <source>Instead</source>
        <translation>改为</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（秒）</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Against the best route</source>
        <translation>与最佳路线相比</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>证明</translation>
    </message>
    <message>
        <source>proven</source>
        <translation>已证明</translation>
    </message>
    <message>
        <source>not proven</source>
        <translation>未证明</translation>
    </message>
</context>
<context>
    <name>rw::WhyPage</name>
    <message>
        <source>Why</source>
        <translation>为什么</translation>
    </message>
    <message>
        <source>Ask &amp;Why</source>
        <translation>为什么这样排(&amp;W)</translation>
    </message>
    <message>
        <source>What other machines and chains would cost, and what edges and resources are worth</source>
        <translation>改用其他机床和加工链的代价，以及各约束和资源的价值</translation>
    </message>
    <message>
        <source>What other choices would cost</source>
        <translation>其他选择的代价</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Stop, and keep the answers so far (Shift+F5)</source>
        <translation>停止，并保留已有的答案（Shift+F5）</translation>
    </message>
    <message>
        <source>Searching for the best route…</source>
        <translation>正在搜索最佳路线…</translation>
    </message>
    <message>
        <source>The best route comes to %1.</source>
        <translation>最佳路线为 %1。</translation>
    </message>
    <message>
        <source>The best route found comes to %1.</source>
        <translation>已找到的最佳路线为 %1。</translation>
    </message>
    <message>
        <source>The one shown is %1 above it.</source>
        <translation>当前路线比它高 %1。</translation>
    </message>
    <message>
        <source>Select a step to ask about it alone.</source>
        <translation>选择一个工步，可单独分析它。</translation>
    </message>
    <message>
        <source>About %1:</source>
        <translation>关于 %1：</translation>
    </message>
</context>
</TS>
