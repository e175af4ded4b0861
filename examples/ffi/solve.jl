# libbottleneck from Julia. Run it with the library on the loader's path: julia solve.jl
const lib = "libbottleneck"

# bottleneck_options. The library refuses it unless `size` is right.
Base.@kwdef struct Options
    size::Csize_t = sizeof(Options)
    flags::UInt32 = 0
    threads::Int32 = 0
    lower::Ptr{Int64} = C_NULL
    upper::Ptr{Int64} = C_NULL
    start::Ptr{Int64} = C_NULL
    max_steps::UInt64 = 0
    on_step::Ptr{Cvoid} = C_NULL
    user::Ptr{Cvoid} = C_NULL
end

struct Result
    objective::Float64
    spent::Float64
    next_budget::Float64
    index::Int64  # From 0.
    steps::UInt64
end

function solve(c::Vector{Float64}, a::Vector{Float64}, b; upper::Vector{Int64})
    length(c) == length(a) == length(upper) || throw(DimensionMismatch())
    x, r = similar(upper), Ref(Result(0, 0, 0, -1, 0))
    # The options hold a bare pointer, which does not keep its array alive.
    status = GC.@preserve upper @ccall lib.bottleneck_solve_f64(
        length(c)::Csize_t, c::Ptr{Float64}, a::Ptr{Float64}, b::Float64,
        Options(upper = pointer(upper))::Ref{Options}, x::Ptr{Int64}, r::Ref{Result})::Int32
    if status != 0
        text = unsafe_string(@ccall lib.bottleneck_status_message(status::Int32)::Cstring)
        error(replace(text, "[index]" => r[].index < 0 ? "" : "[$(r[].index)]"))
    end
    return x, r[]
end

price, caps = [4.0, 3, 5, 2], [9, 9, 9, typemax(Int64)]
x, best = solve([2.0, 1, 5, 4], price, 32; upper = caps)
println(join(x, " "), " machines give ", Int(best.objective), " for ", Int(best.spent))
try
    solve([2.0, 1, 5, 0], price, 32; upper = caps)
catch refusal
    println(refusal.msg)
end
