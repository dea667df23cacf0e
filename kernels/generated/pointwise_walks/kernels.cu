__device__ int3  min_0(int3  x_0, int3  y_0)
{
    int3  result_0;
    int i_0 = int(0);
    for(;;)
    {
        if(i_0 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_0, i_0) = (I32_min((_slang_vector_get_element(x_0, i_0)), (_slang_vector_get_element(y_0, i_0))));
        i_0 = i_0 + int(1);
    }
    return result_0;
}

__device__ int3  max_0(int3  x_1, int3  y_1)
{
    int3  result_1;
    int i_1 = int(0);
    for(;;)
    {
        if(i_1 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_1, i_1) = (I32_max((_slang_vector_get_element(x_1, i_1)), (_slang_vector_get_element(y_1, i_1))));
        i_1 = i_1 + int(1);
    }
    return result_1;
}

struct Random_0
{
    uint4  state_0;
};

struct Setting_0
{
    float3  extent_0;
    float solidArea_0;
    float3  firstCentre_0;
    float leastTolerance_0;
    int3  dims_0;
    int dimension_0;
    Random_0 random_0;
    bool importance_0;
    bool antithetic_0;
    bool shift_0;
    bool boundaryCache_0;
    uint nodeCount_0;
    uint facetCount_0;
    bool hasRoom_0;
    uint pathLength_0;
};

struct Solids_0
{
    Setting_0 setting_0;
    StructuredBuffer<int4 > nodes_0;
    StructuredBuffer<float4 > facets_0;
};

struct Line_0
{
    float3  origin_0;
    float3  along_0;
    float3  across_0;
    float3  up_0;
    float3  inverse_0;
};

struct Picker_0
{
    float chance_0;
    float count_0;
    float pickedT_0;
    uint picked_0;
};

__device__ float dot_0(float3  x_2, float3  y_2)
{
    int i_2 = int(0);
    float result_2 = 0.0f;
    for(;;)
    {
        if(i_2 < int(3))
        {
        }
        else
        {
            break;
        }
        float result_3 = result_2 + _slang_vector_get_element(x_2, i_2) * _slang_vector_get_element(y_2, i_2);
        i_2 = i_2 + int(1);
        result_2 = result_3;
    }
    return result_2;
}

__device__ float length_0(float3  x_3)
{
    return (F32_sqrt((dot_0(x_3, x_3))));
}

struct Crossing_0
{
    float t_0;
    uint code_0;
};

struct Queue_0
{
    FixedArray<Crossing_0, 4>  items_0;
};

__device__ Crossing_0 Crossing_x24init_0(float t_1, uint code_1)
{
    Crossing_0 _S1;
    (&_S1)->t_0 = t_1;
    (&_S1)->code_0 = code_1;
    return _S1;
}

__device__ Queue_0 Queue_x24init_0()
{
    Queue_0 _S2;
    Crossing_0 _S3 = Crossing_x24init_0(1.00000001504746622e+30f, 4294967295U);
    (&_S2)->items_0[int(0)] = _S3;
    (&_S2)->items_0[int(1)] = _S3;
    (&_S2)->items_0[int(2)] = _S3;
    (&_S2)->items_0[int(3)] = _S3;
    return _S2;
}

struct Winding_0
{
    int solids_0;
    int rooms_0;
};

__device__ Winding_0 Winding_x24init_0(int solids_1, int rooms_1)
{
    Winding_0 _S4;
    (&_S4)->solids_0 = solids_1;
    (&_S4)->rooms_0 = rooms_1;
    return _S4;
}

__device__ float Setting_tolerance_0(Setting_0 * this_0, float distance_0)
{
    return (F32_max((this_0->leastTolerance_0), (9.99999997475242708e-07f * distance_0)));
}

__device__ float3  floats_0(int3  words_0)
{
    return make_float3 ((I32_asfloat((words_0.x))), (I32_asfloat((words_0.y))), (I32_asfloat((words_0.z))));
}

__device__ float3  min_1(float3  x_4, float3  y_3)
{
    float3  result_4;
    int i_3 = int(0);
    for(;;)
    {
        if(i_3 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_4, i_3) = (F32_min((_slang_vector_get_element(x_4, i_3)), (_slang_vector_get_element(y_3, i_3))));
        i_3 = i_3 + int(1);
    }
    return result_4;
}

__device__ float3  max_1(float3  x_5, float3  y_4)
{
    float3  result_5;
    int i_4 = int(0);
    for(;;)
    {
        if(i_4 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_5, i_4) = (F32_max((_slang_vector_get_element(x_5, i_4)), (_slang_vector_get_element(y_4, i_4))));
        i_4 = i_4 + int(1);
    }
    return result_5;
}

__device__ float3  Solids_corner_0(Solids_0 * this_1, uint facet_0, uint index_0)
{
    float4  _S5 = __ldg((&(this_1->facets_0)[facet_0 * 7U + index_0]));
    return float3 {_S5.x, _S5.y, _S5.z};
}

__device__ float3  Line_view_0(Line_0 * this_2, float3  corner_0)
{
    float3  _S6 = corner_0 - this_2->origin_0;
    return make_float3 (dot_0(_S6, this_2->across_0), dot_0(_S6, this_2->up_0), dot_0(_S6, this_2->along_0));
}

__device__ bool turnsLeft_0(float3  a_0, float3  b_0)
{
    float _S7 = a_0.x;
    float _S8 = b_0.y;
    float _S9 = _S7 * _S8;
    float _S10 = a_0.y;
    float _S11 = b_0.x;
    float _S12 = _S10 * _S11;
    bool _S13;
    if(_S9 != _S12)
    {
        _S13 = _S9 > _S12;
    }
    else
    {
        if(_S10 != _S8)
        {
            _S13 = _S10 > _S8;
        }
        else
        {
            _S13 = _S7 < _S11;
        }
    }
    return _S13;
}

__device__ float3  Solids_normal_0(Solids_0 * this_3, uint facet_1)
{
    float4  _S14 = __ldg((&(this_3->facets_0)[facet_1 * 7U + 3U]));
    return float3 {_S14.x, _S14.y, _S14.z};
}

__device__ float Solids_depth_0(Solids_0 * this_4, uint facet_2, float3  x_6)
{
    float4  _S15 = __ldg((&(this_4->facets_0)[facet_2 * 7U + 3U]));
    return dot_0(float3 {_S15.x, _S15.y, _S15.z}, x_6) - _S15.w;
}

__device__ float clamp_0(float x_7, float minBound_0, float maxBound_0)
{
    return (F32_min(((F32_max((x_7), (minBound_0)))), (maxBound_0)));
}

__device__ bool all_0(bool2  x_8)
{
    bool result_6 = true;
    int i_5 = int(0);
    for(;;)
    {
        if(i_5 < int(2))
        {
        }
        else
        {
            break;
        }
        if(result_6)
        {
            result_6 = (bool((_slang_vector_get_element(x_8, i_5))));
        }
        else
        {
            result_6 = false;
        }
        i_5 = i_5 + int(1);
    }
    return result_6;
}

__device__ bool Solids_crosses_0(Solids_0 * this_5, Line_0 * line_0, uint facet_3, Crossing_0 * crossing_0)
{
    float3  _S16 = Solids_corner_0(this_5, facet_3, 0U);
    float3  _S17 = Line_view_0(line_0, _S16);
    float3  _S18 = Solids_corner_0(this_5, facet_3, 1U);
    float3  _S19 = Line_view_0(line_0, _S18);
    float3  _S20 = Solids_corner_0(this_5, facet_3, 2U);
    float3  _S21 = Line_view_0(line_0, _S20);
    bool _S22 = ((&this_5->setting_0)->dimension_0) == int(2);
    bool _S23;
    if(_S22)
    {
        _S23 = (_S19.x) > 0.0f;
    }
    else
    {
        _S23 = turnsLeft_0(_S17, _S19);
    }
    float3  _S24 = Solids_normal_0(this_5, facet_3);
    float _S25 = dot_0(_S24, line_0->along_0);
    float _S26 = Solids_depth_0(this_5, facet_3, line_0->origin_0);
    float _S27 = - _S26;
    float _S28;
    if((F32_abs((_S25))) < 1.00000000362749373e-15f)
    {
        _S28 = 1.00000000362749373e-15f;
    }
    else
    {
        _S28 = _S25;
    }
    float _S29 = _S17.z;
    float _S30 = _S19.z;
    float _S31 = _S21.z;
    crossing_0->t_0 = clamp_0(_S27 / _S28, (F32_min((_S29), ((F32_min((_S30), (_S31)))))), (F32_max((_S29), ((F32_max((_S30), (_S31)))))));
    uint _S32 = 2U * facet_3;
    int _S33;
    if(_S23)
    {
        _S33 = int(0);
    }
    else
    {
        _S33 = int(1);
    }
    crossing_0->code_0 = _S32 + uint(_S33);
    if(_S22)
    {
        return ((_S17.x) > 0.0f) != _S23;
    }
    float2  _S34 = float2 {_S17.x, _S17.y};
    bool _S35;
    if(all_0(_S34 == float2 {_S19.x, _S19.y}))
    {
        _S35 = all_0(_S34 == float2 {_S21.x, _S21.y});
    }
    else
    {
        _S35 = false;
    }
    if((turnsLeft_0(_S19, _S21)) == _S23)
    {
        _S23 = (turnsLeft_0(_S21, _S17)) == _S23;
    }
    else
    {
        _S23 = false;
    }
    if(_S23)
    {
        _S23 = !_S35;
    }
    else
    {
        _S23 = false;
    }
    return _S23;
}

__device__ bool Solids_next_0(Solids_0 * this_6, Line_0 * line_1, float from_0, uint * node_0, Crossing_0 * crossing_1)
{
    *crossing_1 = Crossing_x24init_0(0.0f, 0U);
    bool found_0 = false;
    for(;;)
    {
        bool _S36;
        if(!found_0)
        {
            _S36 = (*node_0) < ((&this_6->setting_0)->nodeCount_0);
        }
        else
        {
            _S36 = false;
        }
        if(_S36)
        {
        }
        else
        {
            break;
        }
        StructuredBuffer<int4 > _S37 = this_6->nodes_0;
        int4  _S38 = __ldg((&(this_6->nodes_0)[2U * *node_0]));
        int4  _S39 = __ldg((&(_S37)[2U * *node_0 + 1U]));
        float3  _S40 = (floats_0(int3 {_S38.x, _S38.y, _S38.z}) - line_1->origin_0) * line_1->inverse_0;
        float3  _S41 = (floats_0(int3 {_S39.x, _S39.y, _S39.z}) - line_1->origin_0) * line_1->inverse_0;
        float3  _S42 = min_1(_S40, _S41);
        float3  _S43 = max_1(_S40, _S41);
        bool _S44 = (F32_max(((F32_max((_S42.x), (_S42.y)))), ((F32_max((_S42.z), (from_0)))))) <= (F32_min(((F32_min((_S43.x), (_S43.y)))), (_S43.z)));
        uint _S45;
        if(_S44)
        {
            _S45 = *node_0 + 1U;
        }
        else
        {
            _S45 = uint(_S38.w);
        }
        *node_0 = _S45;
        bool _S46;
        if(_S44)
        {
            _S46 = (_S39.w) >= int(0);
        }
        else
        {
            _S46 = false;
        }
        if(_S46)
        {
            bool _S47 = Solids_crosses_0(this_6, line_1, uint(_S39.w), crossing_1);
            found_0 = _S47;
        }
    }
    return found_0;
}

__device__ bool Crossing_isBefore_0(Crossing_0 * this_7, Crossing_0 * other_0)
{
    float _S48 = this_7->t_0;
    float _S49 = other_0->t_0;
    bool _S50;
    if((this_7->t_0) < (other_0->t_0))
    {
        _S50 = true;
    }
    else
    {
        if(_S48 == _S49)
        {
            _S50 = (this_7->code_0) < (other_0->code_0);
        }
        else
        {
            _S50 = false;
        }
    }
    return _S50;
}

__device__ void Queue_offer_0(Queue_0 * this_8, Crossing_0 * crossing_2)
{
    Crossing_0 _S51 = this_8->items_0[int(0)];
    Crossing_0 _S52 = this_8->items_0[int(0)];
    bool _S53 = Crossing_isBefore_0(crossing_2, &_S52);
    Crossing_0 carried_0;
    if(_S53)
    {
        this_8->items_0[int(0)] = *crossing_2;
        carried_0 = _S51;
    }
    else
    {
        carried_0 = *crossing_2;
    }
    Crossing_0 _S54 = this_8->items_0[int(1)];
    Crossing_0 _S55 = carried_0;
    Crossing_0 _S56 = this_8->items_0[int(1)];
    bool _S57 = Crossing_isBefore_0(&_S55, &_S56);
    if(_S57)
    {
        this_8->items_0[int(1)] = carried_0;
        carried_0 = _S54;
    }
    Crossing_0 _S58 = this_8->items_0[int(2)];
    Crossing_0 _S59 = carried_0;
    Crossing_0 _S60 = this_8->items_0[int(2)];
    bool _S61 = Crossing_isBefore_0(&_S59, &_S60);
    if(_S61)
    {
        this_8->items_0[int(2)] = carried_0;
        carried_0 = _S58;
    }
    Crossing_0 _S62 = carried_0;
    Crossing_0 _S63 = this_8->items_0[int(3)];
    bool _S64 = Crossing_isBefore_0(&_S62, &_S63);
    if(_S64)
    {
        this_8->items_0[int(3)] = carried_0;
    }
    return;
}

__device__ Crossing_0 Queue_take_0(Queue_0 * this_9)
{
    Crossing_0 _S65 = this_9->items_0[int(0)];
    this_9->items_0[int(0)] = this_9->items_0[int(1)];
    this_9->items_0[int(1)] = this_9->items_0[int(2)];
    this_9->items_0[int(2)] = this_9->items_0[int(3)];
    this_9->items_0[int(3)] = Crossing_x24init_0(1.00000001504746622e+30f, 4294967295U);
    return _S65;
}

__device__ uint Crossing_facet_0(Crossing_0 * this_10)
{
    return (this_10->code_0) >> int(1);
}

__device__ bool Winding_isSolid_0(Winding_0 * this_11, bool hasRoom_1)
{
    bool _S66;
    if((this_11->solids_0) > int(0))
    {
        _S66 = true;
    }
    else
    {
        if(hasRoom_1)
        {
            _S66 = (this_11->rooms_0) <= int(0);
        }
        else
        {
            _S66 = false;
        }
    }
    return _S66;
}

__device__ void Picker_visit_0(Picker_0 * this_12, float t_2, uint facet_4, bool isAtOrigin_0)
{
    if(isAtOrigin_0)
    {
        return;
    }
    float _S67 = this_12->count_0 + 1.0f;
    this_12->count_0 = _S67;
    float _S68 = this_12->chance_0 * _S67;
    this_12->chance_0 = _S68;
    bool _S69;
    if(_S68 < 1.0f)
    {
        _S69 = true;
    }
    else
    {
        _S69 = (this_12->count_0) == 1.0f;
    }
    if(_S69)
    {
        this_12->pickedT_0 = t_2;
        this_12->picked_0 = facet_4;
    }
    else
    {
        this_12->chance_0 = (this_12->chance_0 - 1.0f) / (this_12->count_0 - 1.0f);
    }
    return;
}

__device__ bool Solids_ofRoom_0(Solids_0 * this_13, uint facet_5)
{
    float4  _S70 = __ldg((&(this_13->facets_0)[facet_5 * 7U]));
    return (_S70.w) != 0.0f;
}

__device__ int Crossing_entry_0(Crossing_0 * this_14)
{
    int _S71;
    if(((this_14->code_0) & 1U) != 0U)
    {
        _S71 = int(1);
    }
    else
    {
        _S71 = int(-1);
    }
    return _S71;
}

__device__ void Winding_add_0(Winding_0 * this_15, bool ofRoom_0, int change_0)
{
    int _S72;
    if(ofRoom_0)
    {
        _S72 = change_0;
    }
    else
    {
        _S72 = int(0);
    }
    this_15->rooms_0 = this_15->rooms_0 + _S72;
    if(ofRoom_0)
    {
        _S72 = int(0);
    }
    else
    {
        _S72 = change_0;
    }
    this_15->solids_0 = this_15->solids_0 + _S72;
    return;
}

__device__ void followLine_0(Solids_0 * solids_2, Line_0 * line_2, Picker_0 * visitor_0)
{
    float3  _S73 = line_2->origin_0;
    float _S74 = length_0(line_2->origin_0);
    Queue_0 queue_0 = Queue_x24init_0();
    Crossing_0 _S75 = Crossing_x24init_0(-1.00000001504746622e+30f, 0U);
    Winding_0 winding_0 = Winding_x24init_0(int(0), int(0));
    Crossing_0 exposed_0 = Crossing_x24init_0(0.0f, 4294967295U);
    bool _S76 = (&solids_2->setting_0)->hasRoom_0;
    Crossing_0 last_0 = _S75;
    bool hasMore_0 = true;
    bool wasSolid_0 = (&solids_2->setting_0)->hasRoom_0;
    for(;;)
    {
        if((last_0.code_0) != 4294967295U)
        {
        }
        else
        {
            break;
        }
        bool _S77;
        if(hasMore_0)
        {
            _S77 = ((&(&queue_0)->items_0[int(0)])->code_0) == 4294967295U;
        }
        else
        {
            _S77 = false;
        }
        if(_S77)
        {
            float _S78 = Setting_tolerance_0(&solids_2->setting_0, _S74 + (F32_abs((last_0.t_0))));
            float _S79 = last_0.t_0 - _S78;
            uint node_1 = 0U;
            Crossing_0 offered_0;
            int found_1 = int(0);
            for(;;)
            {
                bool _S80 = Solids_next_0(solids_2, line_2, _S79, &node_1, &offered_0);
                if(_S80)
                {
                }
                else
                {
                    break;
                }
                Crossing_0 _S81 = last_0;
                Crossing_0 _S82 = offered_0;
                bool _S83 = Crossing_isBefore_0(&_S81, &_S82);
                if(_S83)
                {
                    Crossing_0 _S84 = offered_0;
                    Queue_offer_0(&queue_0, &_S84);
                    found_1 = found_1 + int(1);
                }
            }
            hasMore_0 = found_1 > int(4);
        }
        Crossing_0 _S85 = Queue_take_0(&queue_0);
        bool _S86 = (_S85.code_0) == 4294967295U;
        uint _S87;
        if(_S86)
        {
            _S87 = 0U;
        }
        else
        {
            Crossing_0 _S88 = _S85;
            uint _S89 = Crossing_facet_0(&_S88);
            _S87 = _S89;
        }
        float _S90 = _S85.t_0 - last_0.t_0;
        float3  _S91 = Solids_normal_0(solids_2, _S87);
        float _S92 = _S90 * (F32_abs((dot_0(_S91, line_2->along_0))));
        bool _S93;
        if(_S86)
        {
            _S93 = true;
        }
        else
        {
            float _S94 = Setting_tolerance_0(&solids_2->setting_0, _S74 + (F32_abs((_S85.t_0))));
            _S93 = _S92 > _S94;
        }
        bool _S95;
        if(_S93)
        {
            Winding_0 _S96 = winding_0;
            bool _S97 = Winding_isSolid_0(&_S96, _S76);
            if(_S97 != wasSolid_0)
            {
                _S95 = ((&exposed_0)->code_0) != 4294967295U;
            }
            else
            {
                _S95 = false;
            }
            if(_S95)
            {
                Crossing_0 _S98 = exposed_0;
                uint _S99 = Crossing_facet_0(&_S98);
                float _S100 = Solids_depth_0(solids_2, _S99, _S73);
                Crossing_0 _S101 = exposed_0;
                uint _S102 = Crossing_facet_0(&_S101);
                float _S103 = (F32_abs((_S100)));
                float _S104 = Setting_tolerance_0(&solids_2->setting_0, _S74);
                Picker_visit_0(visitor_0, (&exposed_0)->t_0, _S102, _S103 <= _S104);
            }
            (&exposed_0)->code_0 = 4294967295U;
            wasSolid_0 = _S97;
        }
        bool _S105 = Solids_ofRoom_0(solids_2, _S87);
        Crossing_0 _S106 = _S85;
        int _S107 = Crossing_entry_0(&_S106);
        bool _S108 = (_S107 > int(0)) != _S105;
        Winding_add_0(&winding_0, _S105, _S107);
        if(_S108 != wasSolid_0)
        {
            _S95 = (_S85.code_0) < ((&exposed_0)->code_0);
        }
        else
        {
            _S95 = false;
        }
        if(_S95)
        {
            exposed_0 = _S85;
        }
        last_0 = _S85;
    }
    return;
}

__device__ float3  abs_0(float3  x_9)
{
    float3  result_7;
    int i_6 = int(0);
    for(;;)
    {
        if(i_6 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_7, i_6) = (F32_abs((_slang_vector_get_element(x_9, i_6))));
        i_6 = i_6 + int(1);
    }
    return result_7;
}

__device__ float3  normalize_0(float3  x_10)
{
    return x_10 / make_float3 (length_0(x_10));
}

__device__ float saturate_0(float x_11)
{
    return clamp_0(x_11, 0.0f, 1.0f);
}

__device__ bool all_1(bool3  x_12)
{
    bool result_8 = true;
    int i_7 = int(0);
    for(;;)
    {
        if(i_7 < int(3))
        {
        }
        else
        {
            break;
        }
        if(result_8)
        {
            result_8 = (bool((_slang_vector_get_element(x_12, i_7))));
        }
        else
        {
            result_8 = false;
        }
        i_7 = i_7 + int(1);
    }
    return result_8;
}

__device__ int3  clamp_1(int3  x_13, int3  minBound_1, int3  maxBound_1)
{
    return min_0(max_0(x_13, minBound_1), maxBound_1);
}

__device__ float3  floor_0(float3  x_14)
{
    float3  result_9;
    int i_8 = int(0);
    for(;;)
    {
        if(i_8 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_9, i_8) = (F32_floor((_slang_vector_get_element(x_14, i_8))));
        i_8 = i_8 + int(1);
    }
    return result_9;
}

__device__ float3  clamp_2(float3  x_15, float3  minBound_2, float3  maxBound_2)
{
    return min_1(max_1(x_15, minBound_2), maxBound_2);
}

struct Finder_0
{
    uint wanted_0;
    bool isFound_0;
};

__device__ void Finder_visit_0(Finder_0 * this_16, float t_3, uint facet_6, bool isAtOrigin_1)
{
    bool _S109;
    if(this_16->isFound_0)
    {
        _S109 = true;
    }
    else
    {
        _S109 = facet_6 == (this_16->wanted_0);
    }
    this_16->isFound_0 = _S109;
    return;
}

__device__ void followLine_1(Solids_0 * solids_3, Line_0 * line_3, Finder_0 * visitor_1)
{
    float3  _S110 = line_3->origin_0;
    float _S111 = length_0(line_3->origin_0);
    Queue_0 queue_1 = Queue_x24init_0();
    Crossing_0 _S112 = Crossing_x24init_0(-1.00000001504746622e+30f, 0U);
    Winding_0 winding_1 = Winding_x24init_0(int(0), int(0));
    Crossing_0 exposed_1 = Crossing_x24init_0(0.0f, 4294967295U);
    bool _S113 = (&solids_3->setting_0)->hasRoom_0;
    Crossing_0 last_1 = _S112;
    bool hasMore_1 = true;
    bool wasSolid_1 = (&solids_3->setting_0)->hasRoom_0;
    for(;;)
    {
        if((last_1.code_0) != 4294967295U)
        {
        }
        else
        {
            break;
        }
        bool _S114;
        if(hasMore_1)
        {
            _S114 = ((&(&queue_1)->items_0[int(0)])->code_0) == 4294967295U;
        }
        else
        {
            _S114 = false;
        }
        if(_S114)
        {
            float _S115 = Setting_tolerance_0(&solids_3->setting_0, _S111 + (F32_abs((last_1.t_0))));
            float _S116 = last_1.t_0 - _S115;
            uint node_2 = 0U;
            Crossing_0 offered_1;
            int found_2 = int(0);
            for(;;)
            {
                bool _S117 = Solids_next_0(solids_3, line_3, _S116, &node_2, &offered_1);
                if(_S117)
                {
                }
                else
                {
                    break;
                }
                Crossing_0 _S118 = last_1;
                Crossing_0 _S119 = offered_1;
                bool _S120 = Crossing_isBefore_0(&_S118, &_S119);
                if(_S120)
                {
                    Crossing_0 _S121 = offered_1;
                    Queue_offer_0(&queue_1, &_S121);
                    found_2 = found_2 + int(1);
                }
            }
            hasMore_1 = found_2 > int(4);
        }
        Crossing_0 _S122 = Queue_take_0(&queue_1);
        bool _S123 = (_S122.code_0) == 4294967295U;
        uint _S124;
        if(_S123)
        {
            _S124 = 0U;
        }
        else
        {
            Crossing_0 _S125 = _S122;
            uint _S126 = Crossing_facet_0(&_S125);
            _S124 = _S126;
        }
        float _S127 = _S122.t_0 - last_1.t_0;
        float3  _S128 = Solids_normal_0(solids_3, _S124);
        float _S129 = _S127 * (F32_abs((dot_0(_S128, line_3->along_0))));
        bool _S130;
        if(_S123)
        {
            _S130 = true;
        }
        else
        {
            float _S131 = Setting_tolerance_0(&solids_3->setting_0, _S111 + (F32_abs((_S122.t_0))));
            _S130 = _S129 > _S131;
        }
        bool _S132;
        if(_S130)
        {
            Winding_0 _S133 = winding_1;
            bool _S134 = Winding_isSolid_0(&_S133, _S113);
            if(_S134 != wasSolid_1)
            {
                _S132 = ((&exposed_1)->code_0) != 4294967295U;
            }
            else
            {
                _S132 = false;
            }
            if(_S132)
            {
                Crossing_0 _S135 = exposed_1;
                uint _S136 = Crossing_facet_0(&_S135);
                float _S137 = Solids_depth_0(solids_3, _S136, _S110);
                Crossing_0 _S138 = exposed_1;
                uint _S139 = Crossing_facet_0(&_S138);
                float _S140 = (F32_abs((_S137)));
                float _S141 = Setting_tolerance_0(&solids_3->setting_0, _S111);
                Finder_visit_0(visitor_1, (&exposed_1)->t_0, _S139, _S140 <= _S141);
            }
            (&exposed_1)->code_0 = 4294967295U;
            wasSolid_1 = _S134;
        }
        bool _S142 = Solids_ofRoom_0(solids_3, _S124);
        Crossing_0 _S143 = _S122;
        int _S144 = Crossing_entry_0(&_S143);
        bool _S145 = (_S144 > int(0)) != _S142;
        Winding_add_0(&winding_1, _S142, _S144);
        if(_S145 != wasSolid_1)
        {
            _S132 = (_S122.code_0) < ((&exposed_1)->code_0);
        }
        else
        {
            _S132 = false;
        }
        if(_S132)
        {
            exposed_1 = _S122;
        }
        last_1 = _S122;
    }
    return;
}

__device__ float3  cross_0(float3  left_0, float3  right_0)
{
    float _S146 = left_0.y;
    float _S147 = right_0.z;
    float _S148 = left_0.z;
    float _S149 = right_0.y;
    float _S150 = right_0.x;
    float _S151 = left_0.x;
    return make_float3 (_S146 * _S147 - _S148 * _S149, _S148 * _S150 - _S151 * _S147, _S151 * _S149 - _S146 * _S150);
}

struct Batch_0
{
    uint firstPoint_0;
    uint points_0;
    uint firstSample_0;
    uint samples_0;
};

__device__ Batch_0 Batch_x24init_0(int4  words_1)
{
    Batch_0 _S152;
    (&_S152)->firstPoint_0 = uint(words_1.x);
    (&_S152)->points_0 = uint(words_1.y);
    (&_S152)->firstSample_0 = uint(words_1.z);
    (&_S152)->samples_0 = uint(words_1.w);
    return _S152;
}

__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

__device__ float4  floats_1(int4  words_2)
{
    return make_float4 ((I32_asfloat((words_2.x))), (I32_asfloat((words_2.y))), (I32_asfloat((words_2.z))), (I32_asfloat((words_2.w))));
}

__device__ Random_0 Random_x24init_0(uint4  state_1)
{
    Random_0 _S153;
    (&_S153)->state_0 = state_1;
    return _S153;
}

__device__ Setting_0 Setting_x24init_0(StructuredBuffer<int4 > words_3)
{
    int4  _S154 = __ldg((&(words_3)[int(0)]));
    float4  _S155 = floats_1(_S154);
    int4  _S156 = __ldg((&(words_3)[int(1)]));
    float4  _S157 = floats_1(_S156);
    Setting_0 _S158;
    (&_S158)->extent_0 = float3 {_S155.x, _S155.y, _S155.z};
    (&_S158)->solidArea_0 = _S155.w;
    (&_S158)->firstCentre_0 = float3 {_S157.x, _S157.y, _S157.z};
    (&_S158)->leastTolerance_0 = _S157.w;
    int4  _S159 = __ldg((&(words_3)[int(2)]));
    (&_S158)->dims_0 = int3 {_S159.x, _S159.y, _S159.z};
    int4  _S160 = __ldg((&(words_3)[int(2)]));
    (&_S158)->dimension_0 = _S160.w;
    int4  _S161 = __ldg((&(words_3)[int(3)]));
    uint4  _S162 = make_uint4 ((uint)_S161.x, (uint)_S161.y, (uint)_S161.z, (uint)_S161.w);
    (&_S158)->random_0 = Random_x24init_0(_S162);
    int4  _S163 = __ldg((&(words_3)[int(4)]));
    (&_S158)->importance_0 = (_S163.x) != int(0);
    int4  _S164 = __ldg((&(words_3)[int(4)]));
    (&_S158)->antithetic_0 = (_S164.y) != int(0);
    int4  _S165 = __ldg((&(words_3)[int(4)]));
    (&_S158)->shift_0 = (_S165.z) != int(0);
    int4  _S166 = __ldg((&(words_3)[int(4)]));
    (&_S158)->boundaryCache_0 = (_S166.w) != int(0);
    int4  _S167 = __ldg((&(words_3)[int(5)]));
    (&_S158)->nodeCount_0 = uint(_S167.x);
    int4  _S168 = __ldg((&(words_3)[int(5)]));
    (&_S158)->facetCount_0 = uint(_S168.y);
    int4  _S169 = __ldg((&(words_3)[int(5)]));
    (&_S158)->hasRoom_0 = (_S169.z) != int(0);
    int4  _S170 = __ldg((&(words_3)[int(5)]));
    (&_S158)->pathLength_0 = uint(_S170.w);
    return _S158;
}

__device__ Solids_0 Solids_x24init_0(Setting_0 * setting_1, StructuredBuffer<int4 > nodes_1, StructuredBuffer<float4 > facets_1)
{
    Solids_0 _S171;
    (&_S171)->setting_0 = *setting_1;
    (&_S171)->nodes_0 = nodes_1;
    (&_S171)->facets_0 = facets_1;
    return _S171;
}

__device__ uint4  stir_0(uint4  v_0)
{
    uint4  _S172 = v_0;
    *&((&_S172)->x) = *&((&_S172)->x) + v_0.y * v_0.w;
    *&((&_S172)->y) = *&((&_S172)->y) + _S172.z * _S172.x;
    *&((&_S172)->z) = *&((&_S172)->z) + _S172.x * _S172.y;
    *&((&_S172)->w) = *&((&_S172)->w) + _S172.y * _S172.z;
    return _S172;
}

__device__ uint4  scramble_0(uint4  words_4)
{
    uint4  _S173 = stir_0(words_4 * make_uint4 (1664525U) + make_uint4 (1013904223U));
    return stir_0(_S173 ^ (_S173 >> make_uint4 (int(16))));
}

__device__ Random_0 Random_fork_0(Random_0 * this_17, uint a_1, uint b_1, uint c_0)
{
    return Random_x24init_0(scramble_0((this_17->state_0) ^ make_uint4 (a_1, b_1, c_0, 2654435769U)));
}

__device__ Random_0 Random_at_0(Random_0 * this_18, float3  x_16)
{
    Random_0 _S174 = Random_fork_0(this_18, (F32_asuint((x_16.x))), (F32_asuint((x_16.y))), (F32_asuint((x_16.z))));
    return _S174;
}

__device__ Random_0 streamOf_0(Setting_0 * setting_2, Batch_0 * batch_0, StructuredBuffer<float4 > points_1, uint walk_0)
{
    uint _S175 = batch_0->firstPoint_0;
    uint _S176 = batch_0->samples_0;
    uint _S177 = walk_0 / batch_0->samples_0;
    float4  _S178 = __ldg((&(points_1)[_S175 + _S177]));
    float3  _S179 = float3 {_S178.x, _S178.y, _S178.z};
    float3  _S180;
    if(setting_2->boundaryCache_0)
    {
        _S180 = make_float3 (0.0f);
    }
    else
    {
        _S180 = _S179;
    }
    Random_0 _S181 = Random_at_0(&setting_2->random_0, _S180);
    uint _S182 = batch_0->firstSample_0;
    uint _S183 = walk_0 % _S176;
    uint _S184 = _S182 + _S183;
    Random_0 _S185 = _S181;
    Random_0 _S186 = Random_fork_0(&_S185, 2U, _S184, 0U);
    return _S186;
}

__device__ uint4  Random_bits_0(Random_0 * this_19)
{
    uint4  _S187 = scramble_0(this_19->state_0);
    this_19->state_0 = _S187;
    return _S187;
}

__device__ uint facetAt_0(StructuredBuffer<uint> shares_0, uint count_1, uint share_0)
{
    uint _S188 = count_1 - 1U;
    uint low_0 = 0U;
    uint high_0 = _S188;
    for(;;)
    {
        if(low_0 < high_0)
        {
        }
        else
        {
            break;
        }
        uint _S189 = (low_0 + high_0) / 2U;
        uint _S190 = __ldg((&(shares_0)[_S189]));
        if(_S190 <= share_0)
        {
            low_0 = _S189 + 1U;
        }
        else
        {
            high_0 = _S189;
        }
    }
    return low_0;
}

__device__ float4  Random_uniforms_0(Random_0 * this_20)
{
    uint4  _S191 = Random_bits_0(this_20);
    uint4  _S192 = _S191 >> make_uint4 (int(9));
    float4  _S193 = make_float4 ((float)_S192.x, (float)_S192.y, (float)_S192.z, (float)_S192.w);
    return (_S193 + make_float4 (0.5f)) / make_float4 (8.388608e+06f);
}

__device__ float3  Solids_ontoPlane_0(Solids_0 * this_21, uint facet_7, float3  x_17)
{
    float3  _S194 = Solids_normal_0(this_21, facet_7);
    float _S195 = Solids_depth_0(this_21, facet_7, x_17);
    return x_17 - _S194 * make_float3 (_S195);
}

__device__ Finder_0 Finder_x24init_0(uint wanted_1, bool isFound_1)
{
    Finder_0 _S196;
    (&_S196)->wanted_0 = wanted_1;
    (&_S196)->isFound_0 = isFound_1;
    return _S196;
}

__device__ Line_0 Line_x24init_0(int dimension_1, float3  x_18, float3  direction_0)
{
    Line_0 _S197;
    (&_S197)->origin_0 = x_18;
    (&_S197)->along_0 = direction_0;
    bool _S198;
    if(dimension_1 == int(3))
    {
        _S198 = (F32_abs(((&_S197)->along_0.z))) > 0.69999998807907104f;
    }
    else
    {
        _S198 = false;
    }
    float3  _S199;
    if(_S198)
    {
        _S199 = make_float3 (1.0f, 0.0f, 0.0f);
    }
    else
    {
        _S199 = make_float3 (0.0f, 0.0f, 1.0f);
    }
    float3  _S200 = normalize_0(cross_0(_S199, (&_S197)->along_0));
    (&_S197)->across_0 = _S200;
    (&_S197)->up_0 = cross_0((&_S197)->along_0, _S200);
    (&_S197)->inverse_0 = make_float3 (1.0f) / _slang_select((abs_0((&_S197)->along_0)) < make_float3 (1.00000000362749373e-15f), make_float3 (1.00000000362749373e-15f),(&_S197)->along_0);
    return _S197;
}

__device__ int3  locate_0(Setting_0 * setting_3, float3  x_19, float3  * t_4)
{
    int3  _S201 = setting_3->dims_0 - make_int3 (int(1));
    float3  _S202 = make_float3 ((float)_S201.x, (float)_S201.y, (float)_S201.z);
    float3  _S203 = clamp_2(x_19 - setting_3->firstCentre_0, make_float3 (0.0f), _S202);
    *t_4 = _S203 - floor_0(_S203);
    int3  _S204 = make_int3 ((int)_S203.x, (int)_S203.y, (int)_S203.z);
    return _S204;
}

__device__ float3  tap_0(Setting_0 * setting_4, StructuredBuffer<float4 > field_0, int3  voxel_0)
{
    int3  _S205 = clamp_1(voxel_0, make_int3 (int(0)), setting_4->dims_0 - make_int3 (int(1)));
    float4  _S206 = __ldg((&(field_0)[(_S205.x * setting_4->dims_0.y + _S205.y) * setting_4->dims_0.z + _S205.z]));
    return float3 {_S206.x, _S206.y, _S206.z};
}

__device__ float3  between_0(float3  a_2, float3  b_2, float t_5)
{
    return a_2 + (b_2 - a_2) * make_float3 (t_5);
}

__device__ float3  bilinear_0(Setting_0 * setting_5, StructuredBuffer<float4 > field_1, int3  voxel_1, float3  t_6)
{
    float3  _S207 = tap_0(setting_5, field_1, voxel_1);
    float3  _S208 = tap_0(setting_5, field_1, voxel_1 + make_int3 (int(0), int(1), int(0)));
    float _S209 = t_6.y;
    float3  _S210 = between_0(_S207, _S208, _S209);
    float3  _S211 = tap_0(setting_5, field_1, voxel_1 + make_int3 (int(1), int(0), int(0)));
    float3  _S212 = tap_0(setting_5, field_1, voxel_1 + make_int3 (int(1), int(1), int(0)));
    return between_0(_S210, between_0(_S211, _S212, _S209), t_6.x);
}

__device__ float3  readLinear_0(Setting_0 * setting_6, StructuredBuffer<float4 > field_2, float3  x_20)
{
    float3  t_7;
    int3  _S213 = locate_0(setting_6, x_20, &t_7);
    float3  _S214 = bilinear_0(setting_6, field_2, _S213, t_7);
    if((setting_6->dimension_0) == int(2))
    {
        return _S214;
    }
    float3  _S215 = bilinear_0(setting_6, field_2, _S213 + make_int3 (int(0), int(0), int(1)), t_7);
    return between_0(_S214, _S215, t_7.z);
}

__device__ bool Setting_inBox_0(Setting_0 * this_22, float3  x_21)
{
    return all_1((abs_0(x_21)) <= (this_22->extent_0));
}

__device__ float3  Solids_velocity_0(Solids_0 * this_23, uint facet_8, float3  x_22)
{
    float3  _S216 = Solids_corner_0(this_23, facet_8, 0U);
    float3  _S217 = Solids_corner_0(this_23, facet_8, 1U);
    float3  _S218 = _S217 - _S216;
    float3  _S219;
    if(((&this_23->setting_0)->dimension_0) == int(2))
    {
        _S219 = make_float3 (0.0f, 0.0f, 1.0f);
    }
    else
    {
        float3  _S220 = Solids_corner_0(this_23, facet_8, 2U);
        _S219 = _S220 - _S216;
    }
    float3  _S221 = cross_0(_S218, _S219);
    float3  _S222 = _S221 / make_float3 ((F32_max((dot_0(_S221, _S221)), (1.00000000317107685e-30f))));
    float3  _S223 = x_22 - _S216;
    float _S224 = saturate_0(dot_0(cross_0(_S223, _S219), _S222));
    float _S225 = saturate_0(dot_0(cross_0(_S218, _S223), _S222));
    float3  _S226 = Solids_corner_0(this_23, facet_8, 4U);
    float3  _S227 = Solids_corner_0(this_23, facet_8, 5U);
    float3  _S228 = _S226 + (_S227 - _S226) * make_float3 (_S224);
    float3  _S229 = Solids_corner_0(this_23, facet_8, 6U);
    return _S228 + (_S229 - _S226) * make_float3 (_S225);
}

extern "C" __global__ void pointwise_walk_start(StructuredBuffer<int4 > setting_7, StructuredBuffer<int4 > nodes_2, StructuredBuffer<float4 > facets_2, StructuredBuffer<float4 > field_3, StructuredBuffer<float4 > points_2, StructuredBuffer<uint> shares_1, RWStructuredBuffer<float4 > walks_0, int4  range_0)
{
    float _S230;
    Batch_0 _S231 = Batch_x24init_0(range_0);
    uint _S232 = threadIndex_0(blockIdx, threadIdx, 64U);
    if(_S232 >= (_S231.points_0 * _S231.samples_0))
    {
        return;
    }
    Setting_0 _S233 = Setting_x24init_0(setting_7);
    Setting_0 _S234 = _S233;
    Solids_0 _S235 = Solids_x24init_0(&_S234, nodes_2, facets_2);
    uint _S236 = _S233.pathLength_0 + 3U;
    uint _S237 = _S232 * _S236;
    uint i_9 = 0U;
    for(;;)
    {
        if(i_9 < _S236)
        {
        }
        else
        {
            break;
        }
        float4  * _S238 = (&(walks_0)[_S237 + i_9]);
        if(i_9 == 0U)
        {
            _S230 = -1.0f;
        }
        else
        {
            _S230 = 0.0f;
        }
        *_S238 = make_float4 (0.0f, 0.0f, 0.0f, _S230);
        i_9 = i_9 + 1U;
    }
    bool _S239;
    if(!_S233.boundaryCache_0)
    {
        uint _S240 = _S232 / _S231.samples_0;
        float4  _S241 = __ldg((&(points_2)[_S231.firstPoint_0 + _S240]));
        _S239 = (_S241.w) != 0.0f;
    }
    else
    {
        _S239 = false;
    }
    if(_S239)
    {
        return;
    }
    Setting_0 _S242 = _S233;
    Batch_0 _S243 = _S231;
    Random_0 _S244 = streamOf_0(&_S242, &_S243, points_2, _S232);
    Random_0 _S245 = _S244;
    Random_0 _S246 = Random_fork_0(&_S245, 0U, 0U, 0U);
    Random_0 random_1 = _S246;
    uint4  _S247 = Random_bits_0(&random_1);
    uint _S248 = facetAt_0(shares_1, _S233.facetCount_0, _S247.x);
    float4  _S249 = Random_uniforms_0(&random_1);
    float2  u_0 = float2 {_S249.x, _S249.y};
    if((_S233.dimension_0) == int(3))
    {
        _S239 = (u_0.x + u_0.y) > 1.0f;
    }
    else
    {
        _S239 = false;
    }
    float2  u_1;
    if(_S239)
    {
        u_1 = make_float2 (1.0f) - u_0;
    }
    else
    {
        u_1 = u_0;
    }
    Solids_0 _S250 = _S235;
    float3  _S251 = Solids_corner_0(&_S250, _S248, 0U);
    Solids_0 _S252 = _S235;
    float3  _S253 = Solids_corner_0(&_S252, _S248, 1U);
    float3  _S254 = _S251 + (_S253 - _S251) * make_float3 (u_1.x);
    Solids_0 _S255 = _S235;
    float3  _S256 = Solids_corner_0(&_S255, _S248, 2U);
    float3  _S257 = _S254 + (_S256 - _S251) * make_float3 (u_1.y);
    Solids_0 _S258 = _S235;
    float3  _S259 = Solids_ontoPlane_0(&_S258, _S248, _S257);
    Solids_0 _S260 = _S235;
    float3  _S261 = Solids_normal_0(&_S260, _S248);
    Finder_0 finder_0 = Finder_x24init_0(_S248, false);
    Line_0 _S262 = Line_x24init_0(_S233.dimension_0, _S259, _S261);
    Solids_0 _S263 = _S235;
    Line_0 _S264 = _S262;
    followLine_1(&_S263, &_S264, &finder_0);
    if(!(&finder_0)->isFound_0)
    {
        return;
    }
    Setting_0 _S265 = _S233;
    float3  _S266 = readLinear_0(&_S265, field_3, _S259);
    float _S267 = length_0(_S259);
    Setting_0 _S268 = _S233;
    float _S269 = Setting_tolerance_0(&_S268, _S267);
    float3  _S270 = _S259 - _S261 * make_float3 (_S269);
    Setting_0 _S271 = _S233;
    bool _S272 = Setting_inBox_0(&_S271, _S270);
    Solids_0 _S273 = _S235;
    float3  _S274 = Solids_velocity_0(&_S273, _S248, _S259);
    float _S275 = 2.0f * dot_0(_S261, _S266 - _S274) * _S233.solidArea_0;
    float4  * _S276 = (&(walks_0)[_S237]);
    if(_S272)
    {
        _S230 = _S233.solidArea_0;
    }
    else
    {
        _S230 = 0.0f;
    }
    *_S276 = make_float4 ((_S261 * make_float3 (_S230)).x, (_S261 * make_float3 (_S230)).y, (_S261 * make_float3 (_S230)).z, float(_S248));
    *(&(walks_0)[_S237 + 1U]) = make_float4 (_S266.x, _S266.y, _S266.z, _S275);
    *(&(walks_0)[_S237 + 2U]) = make_float4 (_S259.x, _S259.y, _S259.z, 0.0f);
    return;
}

__device__ float Setting_falloff_0(Setting_0 * this_24, float square_0)
{
    float _S277;
    if(square_0 > 9.99999968265522539e-21f)
    {
        _S277 = (F32_rsqrt((square_0)));
    }
    else
    {
        _S277 = 0.0f;
    }
    float _S278 = _S277 * _S277;
    if((this_24->dimension_0) == int(2))
    {
        _S277 = 0.15915493667125702f;
    }
    else
    {
        _S277 = _S277 * 0.07957746833562851f;
    }
    return _S278 * _S277;
}

__device__ float3  pullOfSinks_0(Setting_0 * setting_8, StructuredBuffer<float4 > sinks_0, int2  range_1, float3  x_23)
{
    float3  _S279 = make_float3 (0.0f);
    int sink_0 = range_1.x;
    float3  sum_0 = _S279;
    for(;;)
    {
        if(sink_0 < (range_1.y))
        {
        }
        else
        {
            break;
        }
        int _S280 = int(2) * sink_0;
        float4  _S281 = __ldg((&(sinks_0)[_S280]));
        float3  _S282 = float3 {_S281.x, _S281.y, _S281.z} - x_23;
        float _S283 = _S281.w;
        float _S284 = Setting_falloff_0(setting_8, (F32_max((dot_0(_S282, _S282)), (_S283 * _S283))));
        float4  _S285 = __ldg((&(sinks_0)[_S280 + int(1)]));
        float3  sum_1 = sum_0 + _S282 * make_float3 (_S284 * _S285.x);
        sink_0 = sink_0 + int(1);
        sum_0 = sum_1;
    }
    return sum_0;
}

__device__ float3  edges_0(Setting_0 * setting_9)
{
    float3  _S286 = setting_9->extent_0;
    float3  _S287 = setting_9->extent_0;
    float2  _S288 = make_float2 (2.0f) * float2 {_S287.x, _S287.y};
    float _S289;
    if((setting_9->dimension_0) == int(2))
    {
        _S289 = 1.0f;
    }
    else
    {
        _S289 = 2.0f * _S286.z;
    }
    return make_float3 (_S288.x, _S288.y, _S289);
}

__device__ float3  Setting_gradient_0(Setting_0 * this_25, float3  r_0)
{
    float _S290 = Setting_falloff_0(this_25, dot_0(r_0, r_0));
    return r_0 * make_float3 (_S290);
}

struct Probe_0
{
    float3  y_5;
    float3  a_3;
    float3  b_3;
    float c_1;
};

__device__ Probe_0 Probe_x24init_0(float3  y_6, float3  a_4, float3  b_4, float c_2)
{
    Probe_0 _S291;
    (&_S291)->y_5 = y_6;
    (&_S291)->a_3 = a_4;
    (&_S291)->b_3 = b_4;
    (&_S291)->c_1 = c_2;
    return _S291;
}

__device__ Probe_0 probeArea_0(Setting_0 * setting_10, float3  x_24, float4  u_2)
{
    float3  _S292 = edges_0(setting_10);
    float _S293 = _S292.y;
    float _S294 = _S292.z;
    float _S295 = _S293 * _S294;
    float _S296 = _S292.x;
    float _S297 = _S296 * _S294;
    int _S298 = setting_10->dimension_0;
    float _S299;
    if((setting_10->dimension_0) == int(2))
    {
        _S299 = 0.0f;
    }
    else
    {
        _S299 = _S296 * _S293;
    }
    float _S300 = _S295 + _S297;
    float _S301 = _S300 + _S299;
    float _S302 = u_2.w;
    float _S303 = (F32_abs((2.0f * _S302 - 1.0f))) * _S301;
    bool _S304;
    if(_S298 == int(3))
    {
        _S304 = _S303 >= _S300;
    }
    else
    {
        _S304 = false;
    }
    float3  _S305;
    if(_S303 < _S295)
    {
        _S305 = make_float3 (1.0f, 0.0f, 0.0f);
    }
    else
    {
        if(_S304)
        {
            _S305 = make_float3 (0.0f, 0.0f, 1.0f);
        }
        else
        {
            _S305 = make_float3 (0.0f, 1.0f, 0.0f);
        }
    }
    float3  _S306;
    if(_S302 < 0.5f)
    {
        _S306 = - _S305;
    }
    else
    {
        _S306 = _S305;
    }
    float3  _S307 = ((make_float3 (2.0f) * float3 {u_2.x, u_2.y, u_2.z} - make_float3 (1.0f)) * (make_float3 (1.0f) - _S305) + _S306) * setting_10->extent_0;
    float3  _S308 = Setting_gradient_0(setting_10, _S307 - x_24);
    return Probe_x24init_0(_S307, _S308 * make_float3 (2.0f * _S301), _S306, 0.0f);
}

__device__ float3  direction_1(int dimension_2, float2  u_3)
{
    float _S309;
    if(dimension_2 == int(2))
    {
        _S309 = 0.0f;
    }
    else
    {
        _S309 = 2.0f * u_3.y - 1.0f;
    }
    float _S310 = (2.0f * u_3.x - 1.0f) * 3.14159274101257324f;
    float _S311 = (F32_sqrt(((F32_max((1.0f - _S309 * _S309), (0.0f))))));
    return normalize_0(make_float3 (_S311 * (F32_cos((_S310))), _S311 * (F32_sin((_S310))), _S309));
}

__device__ Probe_0 probeVolume_0(Setting_0 * setting_11, float3  x_25, float3  u_4)
{
    float weight_0;
    float3  r_1;
    if(setting_11->importance_0)
    {
        float _S312 = u_4.z;
        float3  _S313 = direction_1(setting_11->dimension_0, float2 {u_4.x, u_4.y}) * make_float3 (length_0(abs_0(x_25) + setting_11->extent_0) * _S312);
        if(setting_11->antithetic_0)
        {
            weight_0 = 0.5f;
        }
        else
        {
            weight_0 = 1.0f;
        }
        float _S314 = weight_0 / _S312;
        r_1 = _S313;
        weight_0 = _S314;
    }
    else
    {
        float3  _S315 = edges_0(setting_11);
        float3  r_2 = (make_float3 (2.0f) * u_4 - make_float3 (1.0f)) * setting_11->extent_0 - x_25;
        bool _S316;
        if(setting_11->antithetic_0)
        {
            bool _S317 = Setting_inBox_0(setting_11, x_25 - r_2);
            _S316 = _S317;
        }
        else
        {
            _S316 = false;
        }
        if(_S316)
        {
            weight_0 = 0.5f;
        }
        else
        {
            weight_0 = 1.0f;
        }
        float _S318 = weight_0 * _S315.x * _S315.y * _S315.z;
        float _S319 = Setting_falloff_0(setting_11, dot_0(r_2, r_2));
        float _S320 = _S318 * _S319;
        r_1 = r_2;
        weight_0 = _S320;
    }
    float3  _S321 = r_1 * make_float3 ((F32_rsqrt(((F32_max((dot_0(r_1, r_1)), (1.00000000317107685e-30f)))))));
    return Probe_x24init_0(x_25 + r_1, _S321 * make_float3 (float(setting_11->dimension_0) * weight_0), _S321, weight_0);
}

__device__ float Solids_clearance_0(Solids_0 * this_26, float3  x_26)
{
    StructuredBuffer<int4 > _S322 = this_26->nodes_0;
    int4  _S323 = __ldg((&(this_26->nodes_0)[int(0)]));
    float3  _S324 = floats_0(int3 {_S323.x, _S323.y, _S323.z}) - x_26;
    int4  _S325 = __ldg((&(_S322)[int(1)]));
    return length_0(max_1(max_1(_S324, x_26 - floats_0(int3 {_S325.x, _S325.y, _S325.z})), make_float3 (0.0f)));
}

__device__ float3  oblique_0(int dimension_3)
{
    float _S326;
    if(dimension_3 == int(2))
    {
        _S326 = 0.0f;
    }
    else
    {
        _S326 = 0.37395581603050232f;
    }
    return normalize_0(make_float3 (0.73908513784408569f, 0.56714326143264771f, _S326));
}

__device__ bool Solids_contains_0(Solids_0 * this_27, float3  x_27)
{
    bool touches_0;
    if(((&this_27->setting_0)->nodeCount_0) == 0U)
    {
        touches_0 = true;
    }
    else
    {
        float _S327 = Solids_clearance_0(this_27, x_27);
        touches_0 = _S327 > 0.0f;
    }
    if(touches_0)
    {
        return (&this_27->setting_0)->hasRoom_0;
    }
    Line_0 _S328 = Line_x24init_0((&this_27->setting_0)->dimension_0, x_27, oblique_0((&this_27->setting_0)->dimension_0));
    float _S329 = Setting_tolerance_0(&this_27->setting_0, length_0(x_27));
    Winding_0 winding_2 = Winding_x24init_0(int(0), int(0));
    uint node_3 = 0U;
    Crossing_0 crossing_3;
    touches_0 = false;
    for(;;)
    {
        float _S330 = -16.0f * _S329;
        Line_0 _S331 = _S328;
        bool _S332 = Solids_next_0(this_27, &_S331, _S330, &node_3, &crossing_3);
        if(_S332)
        {
        }
        else
        {
            break;
        }
        Crossing_0 _S333 = crossing_3;
        uint _S334 = Crossing_facet_0(&_S333);
        float _S335 = Solids_depth_0(this_27, _S334, x_27);
        if((F32_abs((_S335))) <= _S329)
        {
            touches_0 = true;
        }
        if(((&crossing_3)->t_0) > 0.0f)
        {
            Crossing_0 _S336 = crossing_3;
            uint _S337 = Crossing_facet_0(&_S336);
            bool _S338 = Solids_ofRoom_0(this_27, _S337);
            Crossing_0 _S339 = crossing_3;
            int _S340 = Crossing_entry_0(&_S339);
            Winding_add_0(&winding_2, _S338, - _S340);
        }
    }
    if(touches_0)
    {
        touches_0 = true;
    }
    else
    {
        Winding_0 _S341 = winding_2;
        bool _S342 = Winding_isSolid_0(&_S341, (&this_27->setting_0)->hasRoom_0);
        touches_0 = _S342;
    }
    return touches_0;
}

__device__ float3  sampleTerm_0(Solids_0 * solids_4, StructuredBuffer<float4 > field_4, uint term_0, float3  x_28, float3  shift_1, float4  u_5)
{
    bool _S343 = term_0 == 1U;
    Probe_0 probe_0;
    Probe_0 _S344;
    if(_S343)
    {
        Probe_0 _S345 = probeArea_0(&solids_4->setting_0, x_28, u_5);
        _S344 = _S345;
    }
    else
    {
        Probe_0 _S346 = probeVolume_0(&solids_4->setting_0, x_28, float3 {u_5.x, u_5.y, u_5.z});
        _S344 = _S346;
    }
    probe_0 = _S344;
    float3  _S347 = make_float3 (0.0f);
    bool _S348;
    if((&solids_4->setting_0)->antithetic_0)
    {
        _S348 = !_S343;
    }
    else
    {
        _S348 = false;
    }
    int side_0;
    if(_S348)
    {
        side_0 = int(2);
    }
    else
    {
        side_0 = int(1);
    }
    float3  v_1 = _S347;
    for(;;)
    {
        if(side_0 > int(0))
        {
        }
        else
        {
            break;
        }
        if(_S343)
        {
            _S348 = true;
        }
        else
        {
            bool _S349 = Setting_inBox_0(&solids_4->setting_0, (&probe_0)->y_5);
            _S348 = _S349;
        }
        bool _S350;
        if(_S348)
        {
            bool _S351 = Solids_contains_0(solids_4, (&probe_0)->y_5);
            _S350 = !_S351;
        }
        else
        {
            _S350 = false;
        }
        if(_S350)
        {
            float3  _S352 = readLinear_0(&solids_4->setting_0, field_4, (&probe_0)->y_5);
            v_1 = v_1 + (_S352 - shift_1);
        }
        (&probe_0)->y_5 = make_float3 (2.0f) * x_28 - (&probe_0)->y_5;
        side_0 = side_0 - int(1);
    }
    return (&probe_0)->a_3 * make_float3 (dot_0((&probe_0)->b_3, v_1)) - v_1 * make_float3 ((&probe_0)->c_1);
}

extern "C" __global__ void pointwise_walk_terms(StructuredBuffer<int4 > setting_12, StructuredBuffer<int4 > nodes_3, StructuredBuffer<float4 > facets_3, StructuredBuffer<float4 > field_5, StructuredBuffer<float4 > points_3, StructuredBuffer<float4 > sinks_1, RWStructuredBuffer<float4 > walks_1, int4  range_2, int4  part_0, int volumeCount_0, int areaCount_0)
{
    Batch_0 _S353 = Batch_x24init_0(range_2);
    uint _S354 = threadIndex_0(blockIdx, threadIdx, 64U);
    Setting_0 _S355 = Setting_x24init_0(setting_12);
    uint _S356 = _S354 * (_S355.pathLength_0 + 3U);
    bool _S357;
    if(_S354 >= (_S353.points_0 * _S353.samples_0))
    {
        _S357 = true;
    }
    else
    {
        _S357 = ((*(&(walks_1)[_S356])).w) < 0.0f;
    }
    if(_S357)
    {
        return;
    }
    Setting_0 _S358 = _S355;
    Solids_0 _S359 = Solids_x24init_0(&_S358, nodes_3, facets_3);
    uint _S360 = _S356 + 1U;
    float4  _S361 = *(&(walks_1)[_S360]);
    float4  _S362 = *(&(walks_1)[_S356 + 2U]);
    float3  _S363 = float3 {_S362.x, _S362.y, _S362.z};
    Setting_0 _S364 = _S355;
    Batch_0 _S365 = _S353;
    Random_0 _S366 = streamOf_0(&_S364, &_S365, points_3, _S354);
    int _S367 = part_0.x;
    uint _S368 = uint(_S367);
    Random_0 _S369 = _S366;
    Random_0 _S370 = Random_fork_0(&_S369, 2U, _S368, 0U);
    Random_0 random_2 = _S370;
    int2  _S371 = int2 {part_0.z, part_0.w};
    Setting_0 _S372 = _S355;
    float3  _S373 = pullOfSinks_0(&_S372, sinks_1, _S371, _S363);
    int turn_0 = int(2) * _S367;
    float3  sum_2 = _S373;
    for(;;)
    {
        if(turn_0 < (int(2) * part_0.y))
        {
        }
        else
        {
            break;
        }
        uint _S374;
        if((turn_0 % int(2)) == int(0))
        {
            _S374 = 0U;
        }
        else
        {
            _S374 = 1U;
        }
        int _S375;
        if(_S374 == 0U)
        {
            _S375 = volumeCount_0;
        }
        else
        {
            _S375 = areaCount_0;
        }
        if((turn_0 / int(2)) < _S375)
        {
            float3  _S376 = float3 {_S361.x, _S361.y, _S361.z};
            float4  _S377 = Random_uniforms_0(&random_2);
            Solids_0 _S378 = _S359;
            float3  _S379 = sampleTerm_0(&_S378, field_5, _S374, _S363, _S376, _S377);
            sum_2 = sum_2 + _S379 / make_float3 (float(_S375));
        }
        turn_0 = turn_0 + int(1);
    }
    uint _S380 = uint((*(&(walks_1)[_S356])).w);
    Solids_0 _S381 = _S359;
    float3  _S382 = Solids_normal_0(&_S381, _S380);
    *(&(walks_1)[_S360]) = make_float4 (float3 {_S361.x, _S361.y, _S361.z}.x, float3 {_S361.x, _S361.y, _S361.z}.y, float3 {_S361.x, _S361.y, _S361.z}.z, _S361.w + 2.0f * dot_0(_S382, sum_2) * _S355.solidArea_0);
    return;
}

__device__ Picker_0 Picker_x24init_0(float chance_1, float count_2, float pickedT_1, uint picked_1)
{
    Picker_0 _S383;
    (&_S383)->chance_0 = chance_1;
    (&_S383)->count_0 = count_2;
    (&_S383)->pickedT_0 = pickedT_1;
    (&_S383)->picked_0 = picked_1;
    return _S383;
}

struct Landing_0
{
    float3  y_7;
    uint facet_9;
    float weight_1;
};

__device__ Landing_0 Landing_x24init_0(float3  y_8, uint facet_10, float weight_2)
{
    Landing_0 _S384;
    (&_S384)->y_7 = y_8;
    (&_S384)->facet_9 = facet_10;
    (&_S384)->weight_1 = weight_2;
    return _S384;
}

__device__ Landing_0 sampleLine_0(Solids_0 * solids_5, float3  x_29, float3  u_6)
{
    Line_0 _S385 = Line_x24init_0((&solids_5->setting_0)->dimension_0, x_29, direction_1((&solids_5->setting_0)->dimension_0, float2 {u_6.x, u_6.y}));
    Picker_0 picker_0 = Picker_x24init_0(u_6.z, 0.0f, 0.0f, 0U);
    Line_0 _S386 = _S385;
    followLine_0(solids_5, &_S386, &picker_0);
    float3  _S387 = Solids_ontoPlane_0(solids_5, (&picker_0)->picked_0, x_29 + _S385.along_0 * make_float3 ((&picker_0)->pickedT_0));
    uint _S388 = (&picker_0)->picked_0;
    float _S389 = Solids_depth_0(solids_5, (&picker_0)->picked_0, x_29);
    float _S390;
    if(_S389 < 0.0f)
    {
        _S390 = (&picker_0)->count_0;
    }
    else
    {
        _S390 = - (&picker_0)->count_0;
    }
    return Landing_x24init_0(_S387, _S388, _S390);
}

extern "C" __global__ void pointwise_walk_step(StructuredBuffer<int4 > setting_13, StructuredBuffer<int4 > nodes_4, StructuredBuffer<float4 > facets_4, StructuredBuffer<float4 > field_6, StructuredBuffer<float4 > points_4, RWStructuredBuffer<float4 > walks_2, int4  range_3, uint m_0)
{
    Batch_0 _S391 = Batch_x24init_0(range_3);
    uint _S392 = threadIndex_0(blockIdx, threadIdx, 64U);
    Setting_0 _S393 = Setting_x24init_0(setting_13);
    uint _S394 = _S392 * (_S393.pathLength_0 + 3U);
    bool _S395;
    if(_S392 >= (_S391.points_0 * _S391.samples_0))
    {
        _S395 = true;
    }
    else
    {
        _S395 = ((*(&(walks_2)[_S394])).w) < 0.0f;
    }
    if(_S395)
    {
        return;
    }
    Setting_0 _S396 = _S393;
    Solids_0 _S397 = Solids_x24init_0(&_S396, nodes_4, facets_4);
    float4  _S398 = *(&(walks_2)[_S394]);
    float3  _S399 = float3 {_S398.x, _S398.y, _S398.z};
    uint _S400 = _S394 + 1U;
    float4  _S401 = *(&(walks_2)[_S400]);
    uint _S402 = _S400 + m_0;
    float4  _S403 = *(&(walks_2)[_S402]);
    float _S404;
    if(m_0 == (_S393.pathLength_0))
    {
        _S404 = 0.5f;
    }
    else
    {
        _S404 = 1.0f;
    }
    float3  _S405 = float3 {_S403.x, _S403.y, _S403.z};
    float _S406 = _S403.w;
    float _S407 = _S401.w;
    *(&(walks_2)[_S402]) = make_float4 (_S405.x, _S405.y, _S405.z, _S406 + _S404 * _S407);
    Setting_0 _S408 = _S393;
    Batch_0 _S409 = _S391;
    Random_0 _S410 = streamOf_0(&_S408, &_S409, points_4, _S392);
    Random_0 _S411 = _S410;
    Random_0 _S412 = Random_fork_0(&_S411, 1U, m_0, 0U);
    Random_0 random_3 = _S412;
    float4  _S413 = Random_uniforms_0(&random_3);
    float3  _S414 = float3 {_S413.x, _S413.y, _S413.z};
    Solids_0 _S415 = _S397;
    Landing_0 _S416 = sampleLine_0(&_S415, _S405, _S414);
    if((_S416.weight_1) == 0.0f)
    {
        *(&(walks_2)[_S394]) = make_float4 (_S399.x, _S399.y, _S399.z, -1.0f);
        return;
    }
    float _S417;
    if(m_0 == 1U)
    {
        float3  _S418 = float3 {_S401.x, _S401.y, _S401.z};
        Setting_0 _S419 = _S393;
        float3  _S420 = readLinear_0(&_S419, field_6, _S416.y_7);
        _S417 = - dot_0(_S399, _S418 - _S420);
    }
    else
    {
        _S417 = _S406;
    }
    *(&(walks_2)[_S400]) = make_float4 (float3 {_S401.x, _S401.y, _S401.z}.x, float3 {_S401.x, _S401.y, _S401.z}.y, float3 {_S401.x, _S401.y, _S401.z}.z, _S416.weight_1 * _S407);
    *(&(walks_2)[_S394 + 2U + m_0]) = make_float4 (_S416.y_7.x, _S416.y_7.y, _S416.y_7.z, _S404 * _S416.weight_1 * _S417);
    return;
}
